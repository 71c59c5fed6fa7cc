import fc from 'fast-check';
import { STANDARD_WEEK, WorkingDays } from '../../../engine/calendar/working-days.js';
import { owedRun } from '../../../engine/scheduler/owed.js';
import { nextRun, nextRuns, Timing } from '../../../engine/scheduler/timing.js';

const calendar = new WorkingDays({ ...STANDARD_WEEK, yearlyHolidays: ['12-25', '12-28'] });
const minuteOf = (time) => new Date(time).toISOString().slice(0, 16);
const runs = (recurrence, after, timeZone = 'Europe/Rome') =>
  nextRuns({ recurrence, timeZone }, Date.parse(`${after}Z`), calendar, 3).map(minuteOf);

test.each([
  [{ kind: 'once', day: '2027-07-01', time: '08:00' }, '2027-01-01T00:00', ['2027-07-01T06:00']],
  [{ kind: 'once', day: '2027-07-01', time: '08:00' }, '2027-07-01T06:00', []],
  [
    { kind: 'workingDays', time: '08:00' },
    '2026-12-24T00:00',
    ['2026-12-24T07:00', '2026-12-29T07:00', '2026-12-30T07:00'],
  ],
  [
    { kind: 'weekly', weekdays: [7, 1], time: '00:30' },
    '2027-01-01T00:00',
    ['2027-01-02T23:30', '2027-01-03T23:30', '2027-01-09T23:30'],
  ],
  [
    { kind: 'monthly', dayOfMonth: 30, time: '12:00' },
    '2028-01-01T00:00',
    ['2028-01-30T11:00', '2028-02-29T11:00', '2028-03-30T10:00'],
  ],
  [
    { kind: 'minutes', minutes: 15 },
    '2027-01-01T00:15',
    ['2027-01-01T00:30', '2027-01-01T00:45', '2027-01-01T01:00'],
  ],
  [{ kind: 'cron', cron: '0 0 31 2 *' }, '2027-01-01T00:00', []],
])('%j after %s', (recurrence, after, expected) => {
  expect(runs(recurrence, after)).toEqual(expected);
});

test.each([
  [{ kind: 'daily', time: '02:30' }, '2027-03-28T01:30'],
  [{ kind: 'cron', cron: '30 2 * * *' }, '2027-03-28T01:00'],
])('%j runs once on the days when the clocks change', (recurrence, moved) => {
  expect(runs(recurrence, '2027-03-27T00:00')).toEqual([
    '2027-03-27T01:30',
    moved,
    '2027-03-29T00:30',
  ]);
  const days = runs(recurrence, '2027-10-30T00:00').map((run) => run.slice(0, 10));
  expect(days).toEqual(['2027-10-30', '2027-10-31', '2027-11-01']);
});

test('the next run is later, and is the same from any moment before it', () => {
  const time = fc.constantFrom('00:00', '00:30', '02:00', '02:30', '23:59');
  const recurrence = fc.oneof(
    fc.record({ kind: fc.constantFrom('daily', 'workingDays'), time }),
    fc.record({ kind: fc.constant('monthly'), dayOfMonth: fc.integer({ min: 1, max: 31 }), time }),
    fc.record({
      kind: fc.constant('cron'),
      cron: fc.constantFrom('*/20 * * * *', '30 2 * * *', '0 0 * * 0', '15 1-3 * * *'),
    }),
  );
  const change = fc.constantFrom(
    ['Europe/Rome', '2027-03-28T01:00Z'],
    ['Europe/Rome', '2027-10-31T01:00Z'],
    ['America/Santiago', '2027-09-05T04:00Z'],
    ['America/Santiago', '2027-04-04T03:00Z'],
  );
  const [minutes, share] = [fc.integer({ min: -180, max: 180 }), fc.integer({ min: 0, max: 99 })];
  fc.assert(
    fc.property(recurrence, change, minutes, share, (recurrence, [timeZone, at], by, percent) => {
      const after = Date.parse(at) + by * 60_000;
      const next = nextRun({ recurrence, timeZone }, after, calendar);
      expect(next).toBeGreaterThan(after);
      const between = after + Math.floor(((next - after) * percent) / 100);
      expect(nextRun({ recurrence, timeZone }, between, calendar)).toBe(next);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
});

test.each(['* * * * * *', '61 * * * *', '@daily', 'every day at eight pm', '2027-01-01T08:00', ''])(
  'the cron expression “%s” is refused',
  (cron) => {
    const { error } = Timing.safeParse({ recurrence: { kind: 'cron', cron }, timeZone: 'UTC' });
    expect(error.issues[0].message).toMatch(/minute, hour, day/);
  },
);

test.each([
  ['2027-03-02T07:59', {}, null],
  ['2027-03-02T08:09', { makesUp: false }, ['2027-03-02T08:00', false]],
  ['2027-03-02T08:11', { makesUp: false }, ['2027-03-02T08:00', true]],
  ['2027-03-09T12:00', {}, ['2027-03-02T08:00', false]],
  ['2027-03-09T08:00', { makesUp: false }, ['2027-03-09T08:00', false]],
  ['2027-03-09T12:00', { isPaused: true }, null],
])('at %s, a daily job %j owes %j', (now, more, expected) => {
  const timing = { recurrence: { kind: 'daily', time: '08:00' }, timeZone: 'UTC' };
  const job = { timing, settledUntil: '2027-03-01T08:00:01Z', makesUp: true, ...more };
  const owed = owedRun(job, Date.parse(`${now}Z`), calendar);
  expect(owed && [minuteOf(owed.dueAt), owed.isMissed]).toEqual(expected);
});
