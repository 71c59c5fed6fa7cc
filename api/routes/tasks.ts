import { z } from 'zod';
import { rehearse } from '../../engine/commands/execute.js';
import { ById } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { listPasses } from '../../engine/steps/queries.js';
import { PassView } from '../../engine/steps/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { listHistory, readTask } from '../../engine/tasks/queries.js';
import * as schemas from '../../engine/tasks/schemas.js';
import { route } from '../route.js';

export const tasks = [
  route({
    method: 'post',
    path: '/tasks',
    summary: 'Add a task under another',
    isCommand: true,
    body: schemas.NewTask,
    status: 201,
    answer: schemas.TaskView,
    handle: async ({ db, submit, body }) =>
      submit({
        type: 'addTask',
        projectId: await projectIdOf(db, 'tasks', body.parentId),
        input: body,
      }),
  }),
  route({
    method: 'get',
    path: '/tasks/:id',
    summary: 'A task, and what the caller may do with it',
    params: ById,
    answer: schemas.TaskDetail,
    handle: ({ db, actor, params }) => readTask(db, actor, params.id),
  }),
  route({
    method: 'patch',
    path: '/tasks/:id',
    summary: 'Change a task, with all that follows; 409 where a rule refuses',
    isCommand: true,
    params: ById,
    query: z.object({
      dryRun: z.stringbool().optional().describe('Only answers what would change'),
    }),
    body: schemas.TaskEdit,
    answer: schemas.Changed,
    async handle({ db, actor, submit, params: { id }, query, body, now }) {
      const projectId = await projectIdOf(db, 'tasks', id);
      const command = { type: 'editTask' as const, projectId, input: { ...body, id } };
      return query.dryRun ? rehearse(db, actor, command, now) : submit(command);
    },
  }),
  route({
    method: 'get',
    path: '/tasks/:id/passes',
    summary: 'Each time the process came to a task: who pressed what, when and why',
    params: ById,
    query: PageQuery,
    answer: pageOf(PassView),
    handle: ({ db, actor, params, query }) => listPasses(db, actor, params.id, query),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/history',
    summary: 'The changes to a task’s name, dates and status, the newest first',
    params: ById,
    query: PageQuery,
    answer: pageOf(schemas.HistoryEntry),
    handle: ({ db, actor, params, query }) => listHistory(db, actor, params.id, query),
  }),
];
