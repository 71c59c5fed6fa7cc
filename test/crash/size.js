/** `npm run test:crash` sets this, in its Jest configuration. */
export const IS_FULL = !!globalThis.FULL_SIZE;

/** Figures are for the reader of a full run. No test asserts on a time. */
export function report(...lines) {
  if (IS_FULL) process.stdout.write(`${lines.join('\n')}\n`);
}

/** Gives a function for whole numbers below its argument, which the seed decides. */
export function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
