/** What the writers of both formats share. */
import type { Day } from '../calendar/days.js';
import { STANDARD_WEEK } from '../calendar/working-days.js';
import { groupBy } from '../collections.js';
import { isSummary, type Outline, type Row } from '../exchange/outline.js';
import { holidaysBetween } from '../exchange/working-days.js';
import { CONSTRAINTS } from './reading.js';

/** Files are written with MS Project's usual day. Espalier's own dates have no hours. */
export const DAY_MINUTES = 480;
export const SHIFTS = [
  ['08:00', '12:00'],
  ['13:00', '17:00'],
];

/** ISO weekdays in the order of MS Project, whose week begins on Sunday. */
export const WEEK = [7, 1, 2, 3, 4, 5, 6];

/** A task has one constraint at most. A pinned end is told by the milestone flag. */
function constraintOf({ startIsMilestone, start, notBefore }: Row): [number, Day | null] {
  if (startIsMilestone) return [CONSTRAINTS.mustStart, start];
  return [notBefore ? CONSTRAINTS.notBefore : CONSTRAINTS.none, notBefore];
}

export function partsOf({ top, rows, links, calendar }: Outline) {
  const pattern = calendar ?? STANDARD_WEEK;
  const linksTo = groupBy(links, (link) => link.to);
  const all = [top, ...rows];
  const [from, to] = [top.start?.slice(0, 4), top.end?.slice(0, 4)];
  return {
    weekdays: pattern.weekdays,
    holidays: from && to ? holidaysBetween(pattern, `${from}-01-01`, `${to}-12-31`) : [],
    tasks: all.map((row, at) => ({
      ...row,
      isSummary: !at || isSummary(all, at),
      constraint: constraintOf(row),
      links: linksTo.get(row.key) ?? [],
    })),
  };
}

export type WrittenTask = ReturnType<typeof partsOf>['tasks'][number];

/** The share of the task's days that the work takes. With no estimate, it is all of them. */
export const unitsOf = (row: Row, minutes: number | null): number =>
  minutes ? Math.max(0.01, Math.round((100 * minutes) / ((row.days ?? 1) * DAY_MINUTES)) / 100) : 1;
