import path from 'node:path';
import fc from 'fast-check';
import { Refusal } from '../../../engine/refusal.js';
import { namesIn } from '../../../engine/storages/paths.js';

const piece = fc.constantFrom('..', '.', '/', '/', '\\', 'a', 'C:', ' ', '\0', '%2e', 'é');

test('whatever a path is made of, it is refused or stays inside, on any system', () => {
  const outcomes = new Set();
  const property = fc.property(fc.string({ unit: piece, maxLength: 8 }), (given) => {
    let names;
    try {
      names = namesIn(given);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      return void outcomes.add('refused');
    }
    outcomes.add('taken');
    expect(path.posix.join('/top', ...names, '/')).toMatch(/^\/top\//);
    expect(path.win32.join('C:\\top', ...names, '\\')).toMatch(/^C:\\top\\/);
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 1_000),
  });
  expect(outcomes.size).toBe(2);
});
