import type { Actor } from '../access/rule.js';
import { readCompany } from '../calendar/company.js';
import { known } from '../collections.js';
import { projectIdOf, Tree } from '../projects/tree.js';
import { type Db, snapshot } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandTask } from '../tasks/queries.js';
import { toDecimal } from './cents.js';
import { ownFigures } from './own-figures.js';
import { costOf, type Figures, NOTHING, rollUp } from './roll-up.js';
import type { AdditionalCostView, CostChangeView, CostsView, FiguresView } from './schemas.js';

const viewOf = (figures: Figures): FiguresView => ({
  ...figures,
  budget: figures.budget === null ? null : toDecimal(figures.budget),
  work: toDecimal(figures.work),
  additional: toDecimal(figures.additional),
  cost: toDecimal(costOf(figures)),
  left: figures.budget === null ? null : toDecimal(figures.budget - costOf(figures)),
});

/** A task whose costs the actor may not see is in no sum either, or a subtraction would show them. */
export function readCosts(db: Db, actor: Actor, id: string, depth = Infinity): Promise<CostsView> {
  return snapshot(db, async (trx) => {
    const tree = await Tree.load(trx, await projectIdOf(trx, 'tasks', id), actor);
    tree.demand('cost.read', id);
    const branch = tree.plan.branch(id);
    const seen = tree.readable(branch).filter((task) => tree.can('cost.read', task.id));
    const ids = new Set(seen.map((task) => task.id));
    const own = await ownFigures(trx, [...ids]);
    const totals = rollUp(branch, own);
    const items = seen.flatMap(({ id: taskId, code, name }) => {
      const above = tree.plan.lineage(taskId).filter((t) => t.id !== taskId && ids.has(t.id));
      if (above.length > depth) return [];
      return {
        ...{ id: taskId, code, name, parentId: above[0]?.id ?? null, depth: above.length },
        own: viewOf(own.get(taskId) ?? NOTHING),
        total: viewOf(known(totals, taskId)),
        canEdit: tree.can('task.edit', taskId),
      };
    });
    const { currency } = await readCompany(trx);
    return { currency, isPartial: seen.length < branch.length, items, next: null };
  });
}

export const additionalCosts = (db: Db) =>
  db('additionalCosts').select('id', 'taskId', 'day', 'description', db.raw('amount::text'));

export async function listAdditionalCosts(db: Db, actor: Actor, taskId: string, page: PageQuery) {
  await demandTask(db, actor, taskId, 'cost.read');
  const ordering = { table: 'additionalCosts', column: 'day', descending: true };
  return fetchPage<AdditionalCostView>(additionalCosts(db).where({ taskId }), ordering, page);
}

export async function listCostChanges(db: Db, actor: Actor, taskId: string, page: PageQuery) {
  await demandTask(db, actor, taskId, 'cost.read');
  const changes = db('costChanges')
    .leftJoin('people', 'people.id', 'personId')
    .select('costChanges.id', 'at', 'name as person', 'costChanges.description')
    .select(db.raw('before::text, after::text'))
    .where({ taskId });
  const ordering = { table: 'costChanges', column: 'sequence', descending: true };
  return fetchPage<CostChangeView>(changes, ordering, page);
}
