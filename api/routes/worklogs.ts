import { ById, Done } from '../../engine/fields.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import * as work from '../../engine/worklogs/worklogs.js';
import { route } from '../route.js';

export const worklogs = [
  route({
    method: 'get',
    path: '/tasks/:id/worklogs',
    summary: 'The work logged on a task, the latest day first',
    params: ById,
    query: PageQuery,
    answer: pageOf(work.WorklogView),
    handle: ({ db, actor, params, query }) => work.listWorklogs(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/worklogs',
    summary: 'Log one’s own work on a task',
    params: ById,
    body: work.NewWorklog,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => work.logWork(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/worklogs/:id',
    summary: 'Remove a worklog',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => work.removeWorklog(db, actor, params.id, now),
  }),
];
