/** What copying and moving a branch mean for its money. */
import { demandBudgetFree } from '../approvals/rules.js';
import { addDays, earlierDay, FIRST_DAY, LAST_DAY, laterDay, toOrdinal } from '../calendar/days.js';
import { known } from '../collections.js';
import type { Task } from '../projects/models.js';
import type { Tree } from '../projects/tree.js';
import type { CommandContext, Workspace } from '../projects/workspace.js';
import { forbidden } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { budgetOf } from './budgets.js';
import { toCents, toDecimal } from './cents.js';
import { watchProjects } from './overruns.js';
import { ownFigures } from './own-figures.js';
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

/**
 * Copied budgets raise that of the branch that they join. The copies don't exist yet, so what can be
 * asked for instead is that raise, on their parent.
 */
export async function demandAmountsFit(
  { trx, actor }: CommandContext,
  tree: Tree,
  parentId: string,
  amounts: Copied[],
): Promise<void> {
  if (!amounts.length) return;
  tree.demand('cost.read', parentId);
  const parent = tree.demand('task.edit', parentId);
  const was = await budgetOf(trx, parentId);
  const cents = amounts
    .filter(({ day }) => !day)
    .reduce((sum, { amount }) => sum + toCents(amount), toCents(was ?? '0'));
  await demandBudgetFree(trx, actor, parent, { was, amount: toDecimal(cents) });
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

/** Owning a branch lets one move it, but gives no sight of its costs. Nor must moving it. */
export async function demandCostsStayHidden(
  trx: Db,
  from: { tree: Tree; id: string },
  to: { tree: Tree; parentId: string },
): Promise<void> {
  if (!to.tree.can('cost.read', to.parentId)) return;
  const ids = from.tree.plan.branch(from.id).map(({ id }) => id);
  const hidden = ids.filter((id) => !from.tree.can('cost.read', id));
  const figures = hidden.length ? [...(await ownFigures(trx, hidden)).values()] : [];
  if (!figures.some(({ budget, work, additional }) => budget || work || additional)) return;
  throw forbidden(
    'Moving it there would show you costs that you may not see. Ask the project manager to move it.',
  );
}
