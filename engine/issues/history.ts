/** It keeps names as they were, except those of tasks, which not every reader may see. */
import { z } from 'zod';
import type { Actor } from '../access/rule.js';
import type { Named } from '../fields.js';
import { nameFinder } from '../people/queries.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { fetchPage, PageQuery } from '../store/paging.js';
import type { Issue, Origin } from './model.js';
import { demandIssue, knowsTaskInSql } from './rights.js';
import { differing, type Editable } from './rules.js';
import type { Change } from './views.js';

export interface Changed {
  was: Issue;
  now: Issue;
}

const NAMED_IN = {
  statusId: 'select id, name from issue_statuses',
  typeId: 'select id, name from issue_types',
  assigneeId: 'select id, name from people',
  requesterId: 'select id, name from people',
  mergedIntoId: "select id, '#' || number as name from issues",
};
const OF_TASKS = ['task', 'promotedTo'];

async function namesIn(db: Db, issues: Issue[], fields: Set<Editable>) {
  const names = new Map<unknown, string>();
  for (const [key, source] of Object.entries(NAMED_IN) as [keyof typeof NAMED_IN, string][]) {
    if (!fields.has(key)) continue;
    const ids = [...new Set(issues.flatMap((issue) => issue[key] ?? []))];
    const { rows } = await db.raw<{ rows: Named[] }>(`${source} where id = any(?)`, [ids]);
    for (const { id, name } of rows) names.set(id, name);
  }
  return names;
}

export async function recordChanges(trx: Db, changed: Changed[], origin: Origin): Promise<void> {
  const fields = new Set(changed.flatMap(({ was, now }) => differing(was, now)));
  const both = changed.flatMap(({ was, now }) => [was, now]);
  const names = await namesIn(trx, both, fields);
  const valueOf = (issue: Issue, key: Editable): Change['after'] => {
    if (key === 'description') return null;
    if (key === 'tags') return issue.tags.join(', ') || null;
    return key in NAMED_IN ? (names.get(issue[key]) ?? null) : issue[key];
  };
  const rows = changed.map(({ was, now }) => ({
    ...{ issueId: now.id, ...origin },
    changes: differing(was, now).map((key) => ({
      field: key.replace(/Id$/, ''),
      before: valueOf(was, key),
      after: valueOf(now, key),
    })),
  }));
  await writeRows(
    trx,
    'issue_history',
    rows.filter((row) => row.changes.length),
  );
}

export const HistoryQuery = PageQuery.extend({
  handOvers: z.stringbool().optional().describe('Only the changes of assignee'),
});

export async function listHistory(
  db: Db,
  actor: Actor,
  issueId: string,
  query: z.output<typeof HistoryQuery>,
) {
  await demandIssue(db, actor, issueId);
  const entries = db('issueHistory').where({ issueId });
  if (query.handOvers) entries.whereRaw(`changes @> '[{"field": "assignee"}]'`);
  type Row = { id: string; at: string; personId: string | null; changes: Change[] };
  const order = { table: 'issueHistory', column: 'sequence', descending: true };
  const { items, next } = await fetchPage<Row>(entries, order, query);
  const named = await nameFinder(
    db,
    items.map((entry) => entry.personId),
  );
  const moves = items.flatMap((entry) => entry.changes).filter((c) => OF_TASKS.includes(c.field));
  const tasks: Named[] = await db('tasks')
    .select('id', 'name')
    .whereRaw('id = any(?)', [moves.flatMap((c) => [c.before, c.after]).filter(Boolean)] as never)
    .where(knowsTaskInSql(db, actor));
  const nameOf = (id: Change['after']) =>
    id && (tasks.find((task) => task.id === id)?.name ?? 'another task');
  for (const move of moves) [move.before, move.after] = [nameOf(move.before), nameOf(move.after)];
  return { items: items.map((entry) => ({ ...entry, person: named(entry.personId) })), next };
}
