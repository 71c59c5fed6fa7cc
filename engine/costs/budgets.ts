import type { Db } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { toCents } from './cents.js';
import { watchProjects } from './overruns.js';

/** A task's own budget, as an exact decimal such as `1200.50`. */
export async function budgetOf(db: Db, taskId: string): Promise<string | null> {
  const row = await db('budgets').first(db.raw('amount::text')).where({ taskId });
  return row?.amount ?? null;
}

/** Call it after any change of costs on these tasks. It raises `budget.exceeded` where that is new. */
export async function watchBudgets(trx: Db, taskIds: string[], now: Date): Promise<void> {
  const tasks = await trx('tasks').distinct('projectId').whereRaw('id = any(?)', [taskIds]);
  const projectIds = tasks.map(({ projectId }) => projectId);
  await watchProjects(trx, projectIds, now);
}

interface Act {
  taskId: string;
  personId: string;
  at: Date;
}

/** Without a description, it is of the budget. */
type CostChange = Act & { description?: string; before: string | null; after: string | null };

/** What follows any change of a budget or an additional cost. */
export async function recordChange(trx: Db, change: CostChange): Promise<void> {
  const { taskId, personId, at } = change;
  await trx('costChanges').insert(change);
  const { projectId } = await trx('tasks').first('projectId').where({ id: taskId });
  await publishEvent(trx, { type: 'costs.changed', data: { taskId }, projectId, personId, at });
  await watchProjects(trx, [projectId], at);
}

/** It checks nothing. An approved raise comes this way too. Null removes the budget. */
export async function storeBudget(
  trx: Db,
  { taskId, amount, personId, at }: Act & { amount: string | null },
): Promise<void> {
  const before = await budgetOf(trx, taskId);
  if (before && amount ? toCents(before) === toCents(amount) : before === amount) return;
  if (amount) await trx('budgets').insert({ taskId, amount }).onConflict('taskId').merge();
  else await trx('budgets').where({ taskId }).delete();
  await recordChange(trx, { taskId, personId, at, before, after: amount });
}
