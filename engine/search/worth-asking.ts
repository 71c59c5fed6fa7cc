/**
 * Planning a type's query, with its permissions, costs more than a glance at the index. The glance
 * leaves out the types in which nobody has the words, and so never changes an answer.
 */
import type { Db } from '../store/connection.js';
import { type Term, tsQueries } from './terms.js';
import { type FoundType, isOnTask } from './types.js';

/** More entries than this are taken to be of every type. */
const GLANCE = 300;

/** Materialised, or the planner would hope for an early row from a scan of the whole table. */
const glance = (condition: string, most: number) => `(
  with hits as materialized (
    select type from search_entries where ${condition} and words @@ cast(:telling as tsquery))
  select type from hits limit ${most})`;

export async function worthAsking(db: Db, types: readonly FoundType[], terms: Term[]) {
  const { telling } = tsQueries(terms);
  if (!telling || types.length === 1) return types;
  // Tasks and worklogs are so many that a word which is in use at all is most likely in them.
  const isInUse = terms.every(({ forms, isExact, isBegun }) => isExact || isBegun || forms.length);
  const glances = [
    glance("type not in ('task', 'worklog')", GLANCE),
    ...(isInUse ? [] : [glance("type = 'task'", 1), glance("type = 'worklog'", 1)]),
  ];
  const { rows } = await db.raw<{ rows: { type: FoundType }[] }>(glances.join(' union all '), {
    telling,
  });
  if (rows.length >= GLANCE) return types;
  return types.filter(
    (type) => (isInUse && isOnTask(type)) || rows.some((row) => row.type === type),
  );
}
