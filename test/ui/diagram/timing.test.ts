import fc from 'fast-check';
import { describeTime, readTiming, UNITS, writeTiming } from '../../../ui/diagram/timing.js';

const written = (type, value, inWorkingDays = false) => ({ type, value, inWorkingDays });

test.each([
  [written('duration', 'PT4H'), 'After 4 hours'],
  [written('duration', 'PT1M'), 'After 1 minute'],
  [written('duration', 'P1M'), 'After 1 month'],
  [written('duration', 'P3D'), 'After 3 days'],
  [written('duration', 'P3D', true), 'After 3 working days'],
  [written('duration', 'P1W', true), 'P1W, in working days'],
  [written('duration', 'P1DT12H'), 'P1DT12H'],
  [written('duration', 'PT1.5H'), 'PT1.5H'],
  [written('duration', '=grace', true), 'The duration that grace gives, in working days'],
  [written('date', '2027-03-01'), 'On 2027-03-01'],
  [written('date', '2027-03-01T09:30'), 'On 2027-03-01 at 09:30'],
  [written('date', '2027-03-01T09:30:00Z'), '2027-03-01T09:30:00Z'],
  [written('date', '2027-13-45'), '2027-13-45'],
  [written('cycle', 'R3/PT1H'), 'Every hour, 3 times'],
  [written('cycle', 'R/2027-03-01T09:00/P2W'), 'Every 2 weeks, from 2027-03-01 at 09:00'],
  [written('cycle', '30 8 * * 1,0'), 'Every Mon, Sun at 08:30'],
  [written('cycle', '0 0 15 * *'), 'On day 15 of each month at 00:00'],
  [written('cycle', '0 0/5 * * * ?'), '0 0/5 * * * ?'],
])('%j reads as “%s”, and is written back as it was', (time, words) => {
  expect(describeTime(time, (day) => day)).toBe(words);
  expect(writeTiming(readTiming(time))).toEqual(time);
});

test('what the controls write, they show again', () => {
  const count = fc.integer({ min: 1, max: 28 });
  const timing = fc.record({
    kind: fc.constantFrom('after', 'at', 'every', 'weekly', 'monthly'),
    amount: count,
    unit: fc.constantFrom(...Object.keys(UNITS)),
    day: fc.constantFrom('2027-03-01', '2030-12-31'),
    time: fc.constantFrom('00:00', '09:05', '23:59'),
    times: fc.option(count),
    weekdays: fc.subarray([...'1234567'], { minLength: 1 }),
    dayOfMonth: count,
  });
  const USES = {
    after: ['amount', 'unit'],
    at: ['day', 'time'],
    every: ['amount', 'unit', 'day', 'time', 'times'],
    weekly: ['weekdays', 'time'],
    monthly: ['dayOfMonth', 'time'],
  };
  fc.assert(
    fc.property(timing, (set) => {
      const shown = readTiming(writeTiming({ ...readTiming(written('duration', '')), ...set }));
      for (const field of ['kind', ...USES[set.kind]]) expect(shown[field]).toEqual(set[field]);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) },
  );
});
