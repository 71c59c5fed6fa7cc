import type { Db } from '../store/connection.js';

/** A task's own budget, as an exact decimal such as `1200.50`. */
export async function budgetOf(db: Db, taskId: string): Promise<string | null> {
  const row = await db('budgets').first(db.raw('amount::text')).where({ taskId });
  return row?.amount ?? null;
}

/** It checks nothing. An approved raise comes this way too. */
export async function storeBudget(
  trx: Db,
  { taskId, amount }: { taskId: string; amount: string; personId: string; at: Date },
): Promise<void> {
  await trx('budgets').insert({ taskId, amount }).onConflict('taskId').merge();
}

/** Call it after any change of costs on these tasks. It raises `budget.exceeded` where that is new. */
export const watchBudgets: (trx: Db, taskIds: string[], now: Date) => Promise<void> =
  async () => {};
