import fc from 'fast-check';
import { priorityOn } from '../../../engine/assignments/priority.js';
import { addDays } from '../../../engine/calendar/days.js';
import { WorkingDays } from '../../../engine/calendar/working-days.js';
import { capacityOf, issuePeriod, spread } from '../../../engine/load/rule.js';

/** Day 1 is a Monday, and day 10 a holiday. */
const day = (number) => addDays('2077-02-28', number);
const days = (from, to) => ({ from: day(from), to: day(to) });
const calendar = new WorkingDays({
  weekdays: [1, 2, 3, 4, 5],
  holidays: [day(10)],
  yearlyHolidays: [],
});
const away = (from, to, minutes = null) => ({ ...days(from, to), minutes });
const week = (minutesOn) => [1, 2, 3, 4, 5, 6, 7].map((each) => minutesOn(day(each)) ?? 0);

function spreadOver(period, minutes, { planned = {}, absences = [] } = {}) {
  const byDay = new Map(Object.entries(planned).map(([on, each]) => [day(Number(on)), each]));
  const estimate = { ...period, minutes, planned: byDay };
  const parts = spread(estimate, calendar, capacityOf(calendar, 480, absences));
  return week((on) => parts.get(on));
}

test('capacity is a working day less what the person is unavailable for', () => {
  const capacity = capacityOf(calendar, 480, [away(2, 2), away(3, 4, 300), away(4, 4, 300)]);
  expect(week(capacity)).toEqual([480, 0, 180, 0, 480, 0, 0]);
  expect(capacity(day(10))).toBe(0);
});

test.each([
  ['evenly over working days', days(1, 7), {}, [120, 120, 120, 120, 120, 0, 0]],
  ['round an absence', days(1, 5), { absences: [away(2, 3)] }, [200, 0, 0, 200, 200, 0, 0]],
  [
    'by what is left of a day',
    days(1, 2),
    { absences: [away(1, 1, 240)] },
    [200, 400, 0, 0, 0, 0, 0],
  ],
  [
    'less and beside what is planned',
    days(1, 3),
    { planned: { 1: 400 } },
    [0, 100, 100, 0, 0, 0, 0],
  ],
  ['not at all once it is planned', days(1, 3), { planned: { 20: 700 } }, [0, 0, 0, 0, 0, 0, 0]],
  ['on planned days if all are', days(1, 1), { planned: { 1: 400 } }, [200, 0, 0, 0, 0, 0, 0]],
  [
    'on an absence that covers it',
    days(1, 2),
    { absences: [away(1, 5)] },
    [300, 300, 0, 0, 0, 0, 0],
  ],
  ['on its first day if none is worked', days(6, 7), {}, [0, 0, 0, 0, 0, 600, 0]],
])('an estimate falls %s', (_, period, more, expected) => {
  expect(spreadOver(period, 600, more)).toEqual(expected);
});

test('spreading loses no minute, and stays in its period and off days away while it can', () => {
  const span = fc.tuple(fc.nat(30), fc.nat(20)).map(([from, more]) => days(from, from + more));
  const absence = fc.tuple(span, fc.option(fc.nat(600))).map(([p, minutes]) => ({ ...p, minutes }));
  const absences = fc.array(absence, { maxLength: 3 });
  fc.assert(
    fc.property(span, fc.integer({ min: 1, max: 6e6 }), absences, (period, minutes, lost) => {
      const capacity = capacityOf(calendar, 450, lost);
      const parts = [...spread({ ...period, minutes }, calendar, capacity)];
      expect(parts.reduce((sum, [, part]) => sum + part, 0)).toBe(minutes);
      const canWork = parts.some(([on]) => capacity(on));
      const isWrong = ([on, part]) =>
        on < period.from || on > period.to || part < 0 || (part && canWork && !capacity(on));
      expect(parts.filter(isWrong)).toEqual([]);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test.each([
  ['from today to its due day', { due: 12 }, days(8, 12)],
  ['within its task', { start: 15, end: 19 }, days(15, 19)],
  ['before its task if it is due by then', { due: 9, start: 15, end: 19 }, days(8, 9)],
  ['on the next working day once overdue', { due: 2 }, days(8, 8)],
  ['nowhere without a last day', {}, null],
])('on a Saturday, an issue lies %s', (_, given, expected) => {
  const issue = Object.fromEntries(Object.entries(given).map(([key, on]) => [key, day(on)]));
  expect(issuePeriod(issue, { calendar, today: day(6) })).toEqual(expected);
});

test('a priority holds from its day until the next', () => {
  const priorityChanges = [
    { from: day(2), priority: 'urgent' },
    { from: day(4), priority: 'low' },
  ];
  expect(
    [1, 2, 3, 4].map((on) => priorityOn({ priority: 'high', priorityChanges }, day(on))),
  ).toEqual(['high', 'urgent', 'urgent', 'low']);
});
