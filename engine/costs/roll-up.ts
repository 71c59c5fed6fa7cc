/** A branch's figures are the sums of its tasks' own. Nothing rolled up is ever stored. */

/** Amounts are in cents. */
export interface Figures {
  /** Null where there is none, which is not a budget of nothing. */
  budget: bigint | null;
  work: bigint;
  additional: bigint;
  minutes: number;
  /** Logged without an hourly cost. */
  unpricedMinutes: number;
}

export const NOTHING: Figures = {
  budget: null,
  work: 0n,
  additional: 0n,
  minutes: 0,
  unpricedMinutes: 0,
};

const add = (a: Figures, b: Figures): Figures => ({
  budget: a.budget === null ? b.budget : a.budget + (b.budget ?? 0n),
  work: a.work + b.work,
  additional: a.additional + b.additional,
  minutes: a.minutes + b.minutes,
  unpricedMinutes: a.unpricedMinutes + b.unpricedMinutes,
});

export const costOf = ({ work, additional }: Figures): bigint => work + additional;

export const isOver = (figures: Figures): boolean =>
  figures.budget !== null && costOf(figures) > figures.budget;

/** The figures of each task's branch. `tasks` come parents first. */
export function rollUp(
  tasks: { id: string; parentId: string | null }[],
  own: ReadonlyMap<string, Figures>,
): Map<string, Figures> {
  const totals = new Map(tasks.map(({ id }) => [id, own.get(id) ?? NOTHING]));
  for (const { id, parentId } of tasks.toReversed()) {
    const above = parentId && totals.get(parentId);
    if (above) totals.set(parentId, add(above, totals.get(id) ?? NOTHING));
  }
  return totals;
}
