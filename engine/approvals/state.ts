/** Changing an approval's state, and who hears of that. */
import type { Actor } from '../access/rule.js';
import { notify } from '../notifications/notify.js';
import type { Db } from '../store/connection.js';
import { announcement } from '../store/outbox.js';
import { tell } from '../store/signals.js';
import type { ApprovalState } from './kinds.js';
import type { Approval } from './schemas.js';
import { lockWeeks } from './weeks.js';

interface Moment {
  trx: Db;
  actor: Actor | null;
  now: Date;
}

/** A return is told by its step. */
const TOLD: Partial<Record<ApprovalState, string>> = {
  approved: 'was approved',
  rejected: 'was rejected',
  withdrawn: 'was stopped',
  failed: 'was approved, but could not be applied',
  reopened: 'was reopened',
};

const taskOf = (db: Db, { taskId }: Approval): Promise<{ name: string; projectId: string }> =>
  db('tasks').first('name', 'projectId').where({ id: taskId });

/** Has the pages that show it read it again. */
export async function announce({ trx }: Moment, approval: Approval): Promise<void> {
  await tell(trx, [approval.requesterId], 'approvals');
  if (!approval.taskId) return;
  await trx.raw('select ?', [announcement(trx, (await taskOf(trx, approval)).projectId)]);
}

async function inWords(trx: Db, approval: Approval) {
  const { kind, week, taskId } = approval;
  if (week) return { what: `Your week of ${week}`, path: `/time?week=${week}` };
  const { name } = await taskOf(trx, approval);
  return { what: `Your change of the ${kind} of “${name}”`, path: `/tasks/${taskId}` };
}

export async function changeState(
  moment: Moment,
  was: Approval,
  change: Pick<Approval, 'state'> & Partial<Approval>,
): Promise<void> {
  const { trx, actor, now: at } = moment;
  const approval = { ...was, ...change };
  const { id, requesterId, state, deciderId, comment } = approval;
  if (approval.week) await lockWeeks(trx, [requesterId]);
  await trx('approvals').where({ id }).update({ state, deciderId, comment, changedAt: at });
  await announce(moment, approval);
  if (!TOLD[state]) return;
  const { what, path } = await inWords(trx, approval);
  await notify(trx, [requesterId], {
    ...{ kind: 'approval', title: `${what} ${TOLD[state]}`, text: comment ?? '', path, at },
    ...{ actorId: actor?.id ?? deciderId, subjectId: id },
  });
}
