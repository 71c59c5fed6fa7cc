import fc from 'fast-check';
import { lastTimeAt } from '../../../engine/mail/digest-time.js';

const HOUR = 3_600_000;

test.each([
  ['before the hour', 8, '2027-01-05T06:59Z', '2027-01-04T07:00Z'],
  ['on the hour', 8, '2027-01-05T07:00Z', '2027-01-05T07:00Z'],
  ['in summer', 8, '2027-03-28T06:00Z', '2027-03-28T06:00Z'],
  ['an hour that is skipped', 2, '2027-03-28T01:05Z', '2027-03-28T01:00Z'],
  ['an hour that is repeated', 2, '2027-10-31T01:30Z', '2027-10-31T00:00Z'],
])('in Rome, %s', (_, hour, now, due) => {
  expect(lastTimeAt(hour, 'Europe/Rome', new Date(now))).toEqual(new Date(due));
});

test('in any zone, the hour is past, is stable, and came a day after the one before', () => {
  const zones = ['America/Santiago', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'Pacific/Kiritimati'];
  const moments = fc.date({
    min: new Date('2026-01-01'),
    max: new Date('2030-01-01'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(fc.nat(23), fc.constantFrom(...zones), moments, (hour, zone, now) => {
      const due = lastTimeAt(hour, zone, now);
      expect(+due).toBeLessThanOrEqual(+now);
      expect(now - due).toBeLessThan(25 * HOUR);
      expect(lastTimeAt(hour, zone, due)).toEqual(due);
      const gap = due - lastTimeAt(hour, zone, new Date(due - 1));
      expect(Math.abs(gap - 24 * HOUR)).toBeLessThanOrEqual(HOUR);
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) },
  );
});
