/** A plan as other tools have it. Every reader gives one, and every writer takes one. */
import type { Day } from '../calendar/days.js';
import type { CalendarPattern } from '../calendar/working-days.js';
import type { LinkType } from '../planning/plan.js';

export interface Row {
  /** What links call it. */
  key: string;
  /** The rows directly under the top have 1. A row belongs to the last one with a lower level. */
  level: number;
  name: string;
  notes: string;
  start: Day | null;
  end: Day | null;
  /** Working days, which needn't be whole. */
  days: number | null;
  progress: number;
  startIsMilestone: boolean;
  endIsMilestone: boolean;
  notBefore: Day | null;
  minutes: number | null;
  assignments: { resource: string; minutes: number | null }[];
}

export interface RowLink {
  from: string;
  to: string;
  type: LinkType;
  lag: number;
}

export interface Outline {
  /** The project itself. */
  top: Row;
  rows: Row[];
  links: RowLink[];
  resources: { key: string; name: string }[];
  calendar: CalendarPattern | null;
  /** What its reader couldn't carry. */
  warnings: string[];
}

export const newRow = (fields: Pick<Row, 'key' | 'name'> & Partial<Row>): Row => ({
  ...{ level: 1, notes: '', start: null, end: null, days: null, progress: 0 },
  ...{ startIsMilestone: false, endIsMilestone: false, notBefore: null },
  ...{ minutes: null, assignments: [] },
  ...fields,
});

/** For each row, whether the next one is under it. */
export const isSummary = (rows: Row[], at: number): boolean =>
  (rows[at + 1]?.level ?? -Infinity) > (rows[at]?.level ?? Infinity);
