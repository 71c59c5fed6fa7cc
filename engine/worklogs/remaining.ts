/** What work does to the time remaining of its issue. */
import { groupBy } from '../collections.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Clerk, Entry } from './ledger.js';
import type { NewWork } from './schemas.js';

export async function spendOnIssue({ trx, actor }: Clerk, { taskId, issueId, minutes }: NewWork) {
  const found = await trx('issues')
    .where({ id: issueId })
    .where((issue) => issue.where({ taskId }).orWhere({ taskId: null, assigneeId: actor.id }))
    .update({
      remainingMinutes: trx.raw('remaining_minutes - least(remaining_minutes, ?)', [minutes]),
    });
  if (!found) throw missing('issue on this task');
}

const CORRECT = `
  update issues set remaining_minutes = greatest(0, estimate_minutes - logged - :more)
    from (select sum(minutes) as logged from worklogs where issue_id = :id) work
   where id = :id and estimate_minutes is not null
     and remaining_minutes = greatest(0, estimate_minutes - logged)`;

const minutesAdded = ({ was, now }: Entry) =>
  (now ? (now.minutes ?? was?.minutes ?? 0) : 0) - (was?.minutes ?? 0);

/**
 * Call it before the changed worklogs are written. A time remaining that isn't the estimate less the
 * work is somebody's own judgement, which may be newer than the worklog, and so it stays.
 */
export async function correctIssues(trx: Db, entries: Entry[]): Promise<void> {
  const resized = entries.filter((entry) => entry.was?.issueId && minutesAdded(entry));
  const byIssue = groupBy(resized, ({ was }) => was?.issueId ?? '');
  if (!byIssue.size) return;
  await trx('issues')
    .select('id')
    .whereIn('id', [...byIssue.keys()])
    .orderBy('id')
    .forNoKeyUpdate();
  for (const [id, own] of byIssue)
    await trx.raw(CORRECT, { id, more: own.reduce((sum, each) => sum + minutesAdded(each), 0) });
}
