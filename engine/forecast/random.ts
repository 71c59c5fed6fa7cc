/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** The same text always gives the same numbers: FNV-1a seeds a SplitMix32. */
export function seeded(text: string): Random {
  let state = 0x811c9dc5;
  for (const letter of text) state = Math.imul(state ^ letter.charCodeAt(0), 0x01000193);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** A standard normal number. */
export const normal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

export const oneOf = <T>(random: Random, items: T[]): T =>
  items[Math.floor(random() * items.length)] as T;

/** An index, with a chance in proportion to its weight. */
export function weighted(random: Random, weights: number[]): number {
  let rest = random() * weights.reduce((sum, weight) => sum + weight, 0);
  const index = weights.findIndex((weight) => (rest -= weight) < 0);
  return Math.max(0, index);
}
