export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const percentile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.floor(times.length * share)];

export const rounded = (number, digits = 1) => Number(number.toFixed(digits));

const WARM_UP = 2;

export async function medianOf(count, work) {
  const times = [];
  for (let round = 0; round < WARM_UP + count; round++) times.push(await work(round));
  return percentile(times.slice(WARM_UP), 0.5);
}
