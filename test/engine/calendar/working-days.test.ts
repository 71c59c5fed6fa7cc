import fc from 'fast-check';
import { dayAt, fromOrdinal, toOrdinal } from '../../../engine/calendar/days.js';
import { STANDARD_WEEK, WorkingDays } from '../../../engine/calendar/working-days.js';
import { calendar, refusal } from '../../support/plans.js';

test('a duration counts both ends, and a start on a day off moves forward', () => {
  expect(calendar.duration('2027-03-01', '2027-03-08')).toBe(6);
  expect(calendar.endOf('2027-03-05', 2)).toBe('2027-03-08');
  expect(calendar.startOf('2027-03-07', 2)).toBe('2027-03-04');
  expect(calendar.onOrAfter('2027-03-06')).toBe('2027-03-08');
});

test('a yearly 29 February is a holiday only in leap years', () => {
  const leap = new WorkingDays({ ...STANDARD_WEEK, yearlyHolidays: ['02-29'] });
  expect([leap.onOrAfter('2027-03-01'), leap.onOrAfter('2028-02-29')]).toEqual([
    '2027-03-01',
    '2028-03-01',
  ]);
});

test('a plan can’t run off the calendar', () => {
  expect(() => calendar.endOf('2199-12-01', 100)).toThrow(refusal('day_out_of_range'));
  expect(() => calendar.startOf('1970-01-02', 100)).toThrow(refusal('day_out_of_range'));
});

test('today is the company’s', () => {
  const instant = new Date('2027-03-12T01:00:00Z');
  expect(['America/Sao_Paulo', 'Pacific/Tongatapu'].map((zone) => dayAt(instant, zone))).toEqual([
    '2027-03-11',
    '2027-03-12',
  ]);
});

test('any calendar agrees with counting day by day', () => {
  const day = fc
    .integer({ min: toOrdinal('2027-12-01'), max: toOrdinal('2028-03-31') })
    .map(fromOrdinal);
  const patterns = fc.record({
    weekdays: fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }),
    holidays: fc.array(day),
    yearlyHolidays: fc.array(day.map((each) => each.slice(5))),
  });
  const property = fc.property(
    patterns,
    day,
    fc.integer({ min: 1, max: 60 }),
    (pattern, start, duration) => {
      const worked = [];
      for (
        const date = new Date(start);
        worked.length < duration;
        date.setUTCDate(date.getUTCDate() + 1)
      ) {
        const text = date.toISOString().slice(0, 10);
        const isOff =
          pattern.holidays.includes(text) || pattern.yearlyHolidays.includes(text.slice(5));
        if (pattern.weekdays.includes(date.getUTCDay() || 7) && !isOff) worked.push(text);
      }
      const days = new WorkingDays(pattern);
      expect(days.endOf(start, duration)).toBe(worked.at(-1));
      expect(days.startOf(worked.at(-1), duration)).toBe(worked[0]);
      expect(days.duration(start, worked.at(-1))).toBe(duration);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});
