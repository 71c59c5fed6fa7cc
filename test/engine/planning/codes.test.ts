import fc from 'fast-check';
import { nextCodes } from '../../../engine/planning/codes.js';

test.each([
  ['', 'X.1'],
  ['X.1 X.2', 'X.3'],
  ['X.9 X.2', 'X.10'],
  ['X-009', 'X-010'],
  ['X.a', 'X.b'],
  ['X.Z', 'X.AA'],
  ['X.C X.D', 'X.E'],
  ['X.h X.i', 'X.j'],
  ['X.I', 'X.II'],
  ['X.III', 'X.IV'],
  ['X.iv', 'X.v'],
  ['X.XXXIX', 'X.XL'],
  ['X.XLIX X.L', 'X.LI'],
  ['WP1 WP2', 'WP3'],
  ['X.1 Y.4.7', 'X.2'],
  ['X.1 X.1.5', 'X.2'],
  ['DESIGN', 'X.1'],
  ['X.12345678901234567890', 'X.1'],
])('after “%s” comes %s', (siblings, next) => {
  expect(nextCodes('X', siblings.split(' ')).next().value).toBe(next);
});

test('a series never repeats itself, and goes on the same way from any point', () => {
  const property = fc.property(
    fc.constantFrom('X.1', 'X.01', 'X.a', 'X.A', 'X.I', 'X.i'),
    fc.nat(120),
    (first, count) => {
      const series = nextCodes('X', [first]);
      const codes = [first, ...Array.from({ length: count }, () => series.next().value)];
      expect(new Set(codes).size).toBe(codes.length);
      expect(nextCodes('X', codes).next().value).toBe(series.next().value);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
