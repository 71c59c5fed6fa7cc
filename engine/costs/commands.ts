import type { Actor } from '../access/rule.js';
import { demandBudgetFree } from '../approvals/rules.js';
import { lockProjects } from '../projects/tree.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { budgetOf, recordChange, storeBudget } from './budgets.js';
import { additionalCosts } from './queries.js';
import type { AdditionalCostView, NewAdditionalCost } from './schemas.js';

async function demandSettable(trx: Db, actor: Actor, taskId: string, thing?: string) {
  await demandTask(trx, actor, taskId, 'cost.read', thing);
  return demandTask(trx, actor, taskId, 'task.edit', thing);
}

export function setBudget(db: Db, actor: Actor, taskId: string, amount: string | null, at: Date) {
  return db.transaction(async (trx) => {
    const task = await demandSettable(trx, actor, taskId);
    // Or else the second of two cuts could be a raise that nobody approved.
    await lockProjects(trx, [task.projectId]);
    const was = await budgetOf(trx, taskId);
    if (amount) await demandBudgetFree(trx, actor, task, { was, amount });
    await storeBudget(trx, { taskId, amount, personId: actor.id, at });
    return { amount: await budgetOf(trx, taskId) };
  });
}

type Cost = AdditionalCostView;

const findCost = (db: Db, id: string): Promise<Cost> => additionalCosts(db).where({ id }).first();

async function openCost(trx: Db, actor: Actor, id: string): Promise<Cost> {
  const cost: Cost | undefined = await additionalCosts(trx).where({ id }).forUpdate().first();
  if (!cost) throw missing('cost');
  await demandSettable(trx, actor, cost.taskId, 'cost');
  return cost;
}

const about = ({ taskId, description }: Cost, actor: Actor, at: Date) => ({
  ...{ taskId, description },
  ...{ personId: actor.id, at },
});

export function addCost(db: Db, actor: Actor, taskId: string, given: NewAdditionalCost, at: Date) {
  return db.transaction(async (trx) => {
    await demandSettable(trx, actor, taskId);
    const [{ id }] = await trx('additionalCosts')
      .insert({ ...given, taskId })
      .returning('id');
    const cost = await findCost(trx, id);
    await recordChange(trx, { ...about(cost, actor, at), before: null, after: cost.amount });
    return cost;
  });
}

export function editCost(
  db: Db,
  actor: Actor,
  id: string,
  edit: Partial<NewAdditionalCost>,
  at: Date,
) {
  return db.transaction(async (trx) => {
    const was = await openCost(trx, actor, id);
    if (!Object.keys(edit).length) return was;
    await trx('additionalCosts').where({ id }).update(edit);
    const cost = await findCost(trx, id);
    await recordChange(trx, { ...about(cost, actor, at), before: was.amount, after: cost.amount });
    return cost;
  });
}

export function removeCost(db: Db, actor: Actor, id: string, at: Date) {
  return db.transaction(async (trx) => {
    const was = await openCost(trx, actor, id);
    await trx('additionalCosts').where({ id }).delete();
    await recordChange(trx, { ...about(was, actor, at), before: was.amount, after: null });
    return {};
  });
}
