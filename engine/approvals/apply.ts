/** Makes the change that was approved, in the project that it belongs to. */
import type { Submit } from '../commands/registry.js';
import { storeBudget } from '../costs/budgets.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Approval } from './schemas.js';
import { changeState } from './state.js';

type Applying = Approval & { taskId: string; projectId: string };

async function moveMilestone({ id, projectId, requesterId }: Applying, submit: Submit) {
  try {
    await submit(
      { type: 'moveApprovedMilestone', projectId, input: { id } },
      requesterId,
      `approval/${id}`,
    );
    return { state: 'approved' } as const;
  } catch (error) {
    if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
    return { state: 'failed', comment: error.message } as const;
  }
}

/** It may run twice. */
export async function applyApproval(db: Db, id: string, submit: Submit, now: Date): Promise<void> {
  const find = (on: Db) =>
    on('approvals')
      .join('tasks', 'tasks.id', 'taskId')
      .first('approvals.*', 'projectId')
      .where({ 'approvals.id': id, state: 'applying' });
  const approval: Applying | undefined = await find(db);
  if (!approval) return;
  const { taskId, requesterId: personId, terms } = approval;
  const moved = terms.edit && (await moveMilestone(approval, submit));
  await db.transaction(async (trx) => {
    if (!(await find(trx).forUpdate('approvals'))) return;
    if (terms.amount) await storeBudget(trx, { taskId, amount: terms.amount, personId, at: now });
    await changeState({ trx, actor: null, now }, approval, moved ?? { state: 'approved' });
  });
}
