import { z } from 'zod';
import { addCost, editCost, removeCost, setBudget } from '../../engine/costs/commands.js';
import { exportCosts } from '../../engine/costs/export.js';
import { listAdditionalCosts, listCostChanges, readCosts } from '../../engine/costs/queries.js';
import * as schema from '../../engine/costs/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const costs = [
  route({
    method: 'get',
    path: '/tasks/:id/costs',
    summary: 'Budget, hours and costs of a task and of each task under it, own and rolled up',
    params: ById,
    query: schema.CostsQuery,
    answer: schema.CostsView,
    handle: ({ db, actor, params, query }) => readCosts(db, actor, params.id, query.depth),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/costs/export',
    summary: 'The same, as CSV',
    params: ById,
    answer: 'text/csv',
    async handle({ db, actor, params, ctx }) {
      const file = await exportCosts(db, actor, params.id);
      ctx.attachment('costs.csv');
      return file;
    },
  }),
  route({
    method: 'get',
    path: '/tasks/:id/costs/history',
    summary: 'The changes of a task’s own budget and additional costs, the newest first',
    params: ById,
    query: PageQuery,
    answer: pageOf(schema.CostChangeView),
    handle: ({ db, actor, params, query }) => listCostChanges(db, actor, params.id, query),
  }),
  route({
    method: 'put',
    path: '/tasks/:id/budget',
    summary: 'Set or remove a task’s own budget; 409 where a raise needs approval',
    params: ById,
    body: schema.BudgetEdit,
    answer: z.object({ amount: z.string().nullable() }),
    handle: ({ db, actor, params, body, now }) => setBudget(db, actor, params.id, body.amount, now),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/additional-costs',
    summary: 'A task’s own additional costs, the latest day first',
    params: ById,
    query: PageQuery,
    answer: pageOf(schema.AdditionalCostView),
    handle: ({ db, actor, params, query }) => listAdditionalCosts(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/additional-costs',
    summary: 'Add a cost other than work',
    params: ById,
    body: schema.NewAdditionalCost,
    status: 201,
    answer: schema.AdditionalCostView,
    handle: ({ db, actor, params, body, now }) => addCost(db, actor, params.id, body, now),
  }),
  route({
    method: 'patch',
    path: '/additional-costs/:id',
    summary: 'Change an additional cost',
    params: ById,
    body: schema.NewAdditionalCost.partial(),
    answer: schema.AdditionalCostView,
    handle: ({ db, actor, params, body, now }) => editCost(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/additional-costs/:id',
    summary: 'Remove an additional cost',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => removeCost(db, actor, params.id, now),
  }),
];
