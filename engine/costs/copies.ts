/** What copying a branch means for its money. */
import { addDays, earlierDay, FIRST_DAY, LAST_DAY, laterDay, toOrdinal } from '../calendar/days.js';
import { known } from '../collections.js';
import type { Task } from '../projects/models.js';
import type { Tree } from '../projects/tree.js';
import type { CommandContext, Workspace } from '../projects/workspace.js';
import type { Db } from '../store/connection.js';
import { demandCopyFree } from './arrivals.js';
import { toCents } from './cents.js';
import { watchProjects } from './overruns.js';
import { additionalCosts } from './queries.js';
import type { AdditionalCostView } from './schemas.js';

/** A budget, or with a day and a description an additional cost. */
export type Copied = { taskId: string; amount: string; day?: string; description?: string };

/** The amounts for `copies`, which are by their originals' ids, as far as the actor may see them. */
export async function copyAmounts(
  trx: Db,
  source: Tree,
  copies: Map<string, Task>,
  keep: { keepBudgets: boolean; keepCosts: boolean },
): Promise<Copied[]> {
  if (!keep.keepBudgets && !keep.keepCosts) return [];
  const ids = [...copies.keys()].filter((id) => source.can('cost.read', id));
  source.demand('cost.read', ids[0] ?? [...copies.keys()][0] ?? '');
  const seen = trx.raw('task_id = any(?)', [ids]);
  const budgets: Copied[] = keep.keepBudgets
    ? await trx('budgets').select('taskId', trx.raw('amount::text')).where(seen)
    : [];
  const costs: AdditionalCostView[] = keep.keepCosts ? await additionalCosts(trx).where(seen) : [];
  const shifted = costs.map(({ taskId, amount, description, day }) => {
    const by = toOrdinal(known(copies, taskId).start) - toOrdinal(source.plan.task(taskId).start);
    const moved = laterDay(FIRST_DAY, earlierDay(LAST_DAY, addDays(day, by)));
    return { taskId, amount, description, day: moved };
  });
  return [...budgets, ...shifted].map((row) => ({ ...row, taskId: known(copies, row.taskId).id }));
}

/** Copying amounts in asks what setting them would. */
export async function demandAmountsFit(
  context: CommandContext,
  tree: Tree,
  parentId: string,
  amounts: Copied[],
): Promise<void> {
  if (!amounts.length) return;
  tree.demand('cost.read', parentId);
  tree.demand('task.edit', parentId);
  if (amounts.some(({ day, amount }) => !day && toCents(amount))) await demandCopyFree(context);
}

/** Call it once the copies are saved. */
export async function storeAmounts({ occasion, writes }: Workspace, amounts: Copied[]) {
  const { trx, projectId, actor, now: at, isRehearsal } = occasion;
  if (isRehearsal || !amounts.length) return;
  writes.insert(
    'budgets',
    amounts.filter(({ day }) => !day),
  );
  writes.insert(
    'additional_costs',
    amounts.filter(({ day }) => day),
  );
  writes.insert(
    'cost_changes',
    amounts.map(({ taskId, description = null, amount }) => ({
      ...{ taskId, description, after: amount },
      ...{ personId: actor?.id ?? null, at },
    })),
  );
  await writes.flush(trx);
  await watchProjects(trx, [projectId], at);
}
