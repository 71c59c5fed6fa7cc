import { readTime, startingAt, timesOf } from '../../../ui/agenda/clock.js';
import { periodOf } from '../../../ui/agenda/periods.js';
import { repeatOf, ruleOf } from '../../../ui/agenda/repeat.js';

test.each([
  'FREQ=DAILY;INTERVAL=3;COUNT=4',
  'FREQ=WEEKLY;BYDAY=MO,TH;UNTIL=20270601',
  'FREQ=MONTHLY;BYMONTHDAY=25',
  'FREQ=MONTHLY;BYDAY=4TH',
  'FREQ=MONTHLY;BYDAY=-1TH',
  'FREQ=YEARLY;BYMONTHDAY=25;BYMONTH=3',
  null,
])('the controls give %s back', (rule) => expect(ruleOf(repeatOf(rule), '2027-03-25')).toBe(rule));

test('a rule that the controls can’t show is left alone', () => {
  expect(ruleOf(repeatOf('FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=1'), '2027-03-01')).toBeUndefined();
});

test('times are read as people type them', () => {
  expect(['9', '930', '9.30', '14:05', '2 pm', '12am'].map(readTime)).toEqual([
    '09:00',
    '09:30',
    '09:30',
    '14:05',
    '14:00',
    '00:00',
  ]);
  for (const text of ['24', '9:60', '13pm', 'noon'])
    expect(() => readTime(text)).toThrow(/such as/);
});

test('the end follows the start, in the person’s zone', () => {
  const clock = {
    allDay: false,
    firstDay: '2027-07-01',
    from: '09:00',
    lastDay: '2027-07-01',
    to: '10:30',
  };
  expect(timesOf(startingAt(clock, '2027-07-02', '23:00'), 'Europe/Rome')).toEqual({
    start: '2027-07-02T21:00:00Z',
    end: '2027-07-02T22:30:00Z',
  });
});

test('a month is shown in whole weeks', () => {
  expect(periodOf('month', '2027-04-15')).toEqual({ from: '2027-03-29', to: '2027-05-03' });
});
