/** What is assumed without history, and how history outweighs it. */
import { normal, oneOf, type Random } from './random.js';

/** What was assumed counts for this many observations. */
export const ASSUMED_WEIGHT = 3;

/** With fewer observations than this, a forecast says that it leans on the plan. */
export const ENOUGH_OBSERVATIONS = 10;

/** Of a return flow for which the designer gives no probability. */
export const ASSUMED_RETURN = 0.2;

/** A planned duration is taken as the median. One time in ten, work takes over 1.57 times that. */
const SPREAD = 0.35;
export const assumedFactor = (random: Random): number => Math.exp(SPREAD * normal(random));

/** One of the observations, or undefined as often as the assumption's weight demands. */
export const observed = <T>(random: Random, pool: T[]): T | undefined =>
  pool.length && random() * (pool.length + ASSUMED_WEIGHT) < pool.length
    ? oneOf(random, pool)
    : undefined;

export const blended = (assumed: number, hits: number, trials: number): number =>
  (hits + ASSUMED_WEIGHT * assumed) / (trials + ASSUMED_WEIGHT);

const ATTEMPTS = 20;

/** A draw for work that has already taken `spent` days, and so can't have been shorter. */
export function atLeast<T extends { days: number }>(
  random: Random,
  spent: number,
  draw: () => T,
): T {
  let drawn = draw();
  for (let attempt = 1; attempt < ATTEMPTS && drawn.days < spent - 0.5; attempt++) drawn = draw();
  if (drawn.days >= spent - 0.5) return { ...drawn, days: Math.max(spent, drawn.days) };
  // It has outlasted all that is known. What is long overdue seldom ends tomorrow.
  return { ...drawn, days: spent - Math.log(1 - random()) * (spent / 4) };
}
