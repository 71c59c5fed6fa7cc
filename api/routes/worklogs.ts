import { z } from 'zod';
import { ById, Done, id } from '../../engine/fields.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { listClasses, removeClass, saveClass } from '../../engine/worklogs/classes.js';
import { exportWork } from '../../engine/worklogs/export.js';
import { findWorklogs, listWorklogs } from '../../engine/worklogs/queries.js';
import * as schema from '../../engine/worklogs/schemas.js';
import { totalWork } from '../../engine/worklogs/totals.js';
import * as work from '../../engine/worklogs/worklogs.js';
import { route } from '../route.js';

const Changed = z.object({ changed: z.int() });

export const worklogs = [
  route({
    method: 'get',
    path: '/tasks/:id/worklogs',
    summary: 'The work logged on a task, the latest day first',
    params: ById,
    query: PageQuery,
    answer: pageOf(schema.WorklogView),
    handle: ({ db, actor, params, query }) => listWorklogs(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/worklogs',
    summary: 'Log one’s own work on a task',
    params: ById,
    body: schema.NewWorklog,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => work.logWork(db, actor, params.id, body, now),
  }),
  route({
    method: 'get',
    path: '/worklogs',
    summary: 'The work that fits a filter, the latest day first',
    query: schema.WorklogsQuery,
    answer: pageOf(schema.WorklogView),
    handle: ({ db, actor, query }) => findWorklogs(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/worklogs/totals',
    summary: 'Its time and cost, in all and by group',
    query: schema.TotalsQuery,
    answer: schema.Totals,
    handle: ({ db, actor, query }) => totalWork(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/worklogs/export',
    summary: 'The same worklogs or groups, as CSV',
    query: schema.TotalsQuery,
    answer: 'text/csv',
    async handle({ db, actor, query, ctx }) {
      const file = await exportWork(db, actor, query);
      ctx.attachment('worklogs.csv');
      return file;
    },
  }),
  route({
    method: 'post',
    path: '/worklogs',
    summary: 'Log several pieces of one’s own work, all or none',
    body: schema.NewWorklogs,
    isLarge: true,
    status: 201,
    answer: z.object({ ids: z.array(id) }),
    handle: ({ db, actor, body, now }) => work.logMany(db, actor, body.items, now),
  }),
  route({
    method: 'post',
    path: '/worklogs/changes',
    summary: 'Move, re-date or classify worklogs, all or none',
    body: schema.WorklogChanges,
    answer: Changed,
    handle: ({ db, actor, body, now }) => work.changeWorklogs(db, actor, body, now),
  }),
  route({
    method: 'patch',
    path: '/worklogs/:id',
    summary: 'Change a worklog',
    params: ById,
    body: schema.WorklogEdit,
    answer: Done,
    handle: ({ db, actor, params, body, now }) => work.editWorklog(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/worklogs/:id',
    summary: 'Remove a worklog',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => work.removeWorklog(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/worklog-classes',
    summary: 'The classes of work',
    answer: pageOf(schema.WorklogClass),
    handle: ({ db }) => listClasses(db),
  }),
  route({
    method: 'post',
    path: '/worklog-classes',
    summary: 'Add a class of work',
    body: schema.NewWorklogClass,
    status: 201,
    answer: schema.WorklogClass,
    handle: ({ db, actor, body }) => saveClass(db, actor, body),
  }),
  route({
    method: 'patch',
    path: '/worklog-classes/:id',
    summary: 'Change a class of work',
    params: ById,
    body: schema.NewWorklogClass.partial(),
    answer: schema.WorklogClass,
    handle: ({ db, actor, params, body }) => saveClass(db, actor, body, params.id),
  }),
  route({
    method: 'delete',
    path: '/worklog-classes/:id',
    summary: 'Remove a class that no worklog has',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removeClass(db, actor, params.id),
  }),
];
