import { canInSql } from '../access/in-sql.js';
import { type Actor, refusalFor } from '../access/rule.js';
import {
  addDays,
  type Day,
  earlierDay,
  FIRST_DAY,
  LAST_DAY,
  laterDay,
  toOrdinal,
} from '../calendar/days.js';
import { copyValues } from '../custom-fields/copy.js';
import { copyDocuments } from '../documents/copy.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { copyAttachments } from './attachments.js';
import { likenessOf, writeIssues } from './create.js';
import type { Issue } from './model.js';
import { readableIssues } from './rights.js';

export interface CopiedTask {
  fromId: string;
  toId: string;
}

const shifted = (day: Day, days: number) =>
  laterDay(FIRST_DAY, earlierDay(LAST_DAY, addDays(day, days)));

/** The open issues that the actor may read, for copies of their tasks that have been saved. */
export async function copyIssues(
  { trx, actor, now }: { trx: Db; actor: Actor; now: Date },
  copies: CopiedTask[],
  keepAssignees: boolean,
): Promise<void> {
  type Row = Issue & { toId: string; from: Day; to: Day; isAllowed: boolean; isAtWork: boolean };
  const originals: Row[] = await readableIssues(trx, actor)
    .joinRaw('join unnest(?::uuid[], ?::uuid[]) pair (from_id, to_id) on from_id = tasks.id', [
      copies.map((copy) => copy.fromId),
      copies.map((copy) => copy.toId),
    ])
    .join('tasks as copy', 'copy.id', 'toId')
    .leftJoin('people', 'people.id', 'assigneeId')
    .select('issues.*', 'toId', 'tasks.start as from', 'copy.start as to')
    .select(trx.raw('? as is_allowed', [canInSql(trx, actor, 'issue.add', 'copy')]))
    .select(trx.raw('not people.is_disabled as is_at_work'))
    .whereNull('issues.closedAt')
    .orderBy('issues.rank')
    .limit(LIMITS.issuesPerCopy + 1);
  if (originals.length > LIMITS.issuesPerCopy) {
    const most = LIMITS.issuesPerCopy.toLocaleString('en');
    throw invalid('too_many_issues', `A copy takes up to ${most} issues. Copy it in parts.`);
  }
  if (originals.some((issue) => !issue.isAllowed)) throw refusalFor('issue.add');
  const drafts = originals.map((issue) => ({
    ...likenessOf(issue),
    taskId: issue.toId,
    assigneeId: keepAssignees && issue.isAtWork ? issue.assigneeId : null,
    due: issue.due && shifted(issue.due, toOrdinal(issue.to) - toOrdinal(issue.from)),
  }));
  const ids = await writeIssues(trx, drafts, { personId: actor.id, at: now }, { isQuiet: true });
  const pairs = originals.map(({ id }, at) => ({ fromId: id, toId: ids[at] as string }));
  await copyAttachments(trx, pairs);
  await copyValues(trx, 'issue', pairs);
  await copyDocuments({ trx, actor, now }, pairs, 'issue_id');
}
