/**
 * A task that comes into a project with a budget raises the project's. Where a raise needs approval,
 * only an approver may bring one: approving a request sets an amount, and copies or moves nothing.
 */
import type { Actor } from '../access/rule.js';
import { isUndecided } from '../approvals/kinds.js';
import { ruleOf } from '../approvals/rules.js';
import type { Approval } from '../approvals/schemas.js';
import type { Changes } from '../projects/changes.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';

type Occasion = { trx: Db; actor: Actor | null; projectId: string };

async function isHeldUp({ trx, actor, projectId }: Occasion): Promise<boolean> {
  const { budgets, approverIds } = await ruleOf(trx, projectId);
  return budgets && !!actor && !approverIds.includes(actor.id);
}

const refusal = (advice: string) =>
  conflict('brings_budget', `In this project, raising a budget needs approval. ${advice}`);

/** Call it for a copy that has budgets. */
export async function demandCopyFree(occasion: Occasion): Promise<void> {
  if (await isHeldUp(occasion)) throw refusal('Copy without the budgets, and then ask for them.');
}

/** For the tasks that come from another project or from the trash. */
export async function demandArrivalsFree(occasion: Occasion, { tasks }: Changes): Promise<void> {
  const { trx, projectId } = occasion;
  const ids = tasks
    .filter(({ was }) => was && (was.deletionId || was.projectId !== projectId))
    .map(({ now }) => now.id);
  // A whole project comes back as it was.
  if (!ids.length || ids.includes(projectId) || !(await isHeldUp(occasion))) return;
  const arriving = trx.raw('task_id = any(?)', [ids]);
  if (await trx('budgets').first('taskId').where(arriving).where('amount', '>', 0))
    throw refusal('These tasks would bring one with them, so ask an approver to do this.');

  // Another project's approvers would decide it.
  const movedIds = tasks
    .filter(({ was }) => was && was.projectId !== projectId)
    .map((c) => c.now.id);
  const states: Approval['state'][] = await trx('approvals')
    .whereRaw("kind = 'budget' and task_id = any(?)", [movedIds])
    .pluck('state');
  if (states.some((state) => isUndecided(state) || state === 'applying'))
    throw refusal('A raise on these tasks awaits approval elsewhere. Withdraw that request first.');
}
