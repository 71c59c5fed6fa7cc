import { ById, Done } from '../../engine/fields.js';
import { planHours, readPlannedHours } from '../../engine/load/plan.js';
import { listLoad, readBreakdown } from '../../engine/load/queries.js';
import * as schema from '../../engine/load/schemas.js';
import { route } from '../route.js';

export const load = [
  route({
    method: 'get',
    path: '/load',
    summary: 'Load and capacity per day, of the people whose load the caller may see, by name',
    query: schema.LoadQuery,
    answer: schema.LoadView,
    handle: ({ db, actor, query, now }) => listLoad(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/people/:id/load',
    summary: 'One person’s load per day, and what it is made of',
    params: ById,
    query: schema.BreakdownQuery,
    answer: schema.Breakdown,
    handle: ({ db, actor, params, query, now }) => readBreakdown(db, actor, params.id, query, now),
  }),
  route({
    method: 'get',
    path: '/planned-hours',
    summary: 'The planned hours of a branch’s or a person’s assignments',
    query: schema.PlanQuery,
    answer: schema.PlanView,
    handle: ({ db, actor, query, now }) => readPlannedHours(db, actor, query, now),
  }),
  route({
    method: 'patch',
    path: '/planned-hours',
    summary: 'Set planned hours, all or none',
    body: schema.PlanEdit,
    answer: Done,
    handle: ({ db, actor, body, now }) => planHours(db, actor, body, now),
  }),
];
