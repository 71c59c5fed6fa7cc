/** A simulation can't tell certainty from near certainty. */
export function formatChance(chance: number): string {
  if (chance < 0.005) return 'under 1%';
  return chance > 0.995 ? 'over 99%' : `${Math.round(chance * 100)}%`;
}
