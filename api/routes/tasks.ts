import { z } from 'zod';
import { TaskAccess, TaskAccessResult } from '../../engine/access/schemas.js';
import { ById } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { listPasses } from '../../engine/steps/queries.js';
import { PassView } from '../../engine/steps/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { readTask } from '../../engine/tasks/detail.js';
import { listTags, listTasks, TasksQuery } from '../../engine/tasks/lists.js';
import { HistoryQuery, listHistory } from '../../engine/tasks/queries.js';
import { NewTask, TaskEdit } from '../../engine/tasks/schemas.js';
import * as views from '../../engine/tasks/views.js';
import { route } from '../route.js';

export const tasks = [
  route({
    method: 'get',
    path: '/tasks',
    summary: 'Tasks across projects: one’s own, overdue, with a milestone ahead, and so on',
    query: TasksQuery,
    answer: pageOf(views.ListedTask),
    handle: ({ db, actor, query, now }) => listTasks(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/tags',
    summary: 'The tags that are most used',
    query: z.object({ q: z.string().max(200).optional() }),
    answer: pageOf(z.string()),
    handle: ({ db, actor, query }) => listTags(db, actor, query.q),
  }),
  route({
    method: 'post',
    path: '/tasks',
    summary: 'Add a task under another',
    isCommand: true,
    body: NewTask,
    status: 201,
    answer: views.TaskView,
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
    answer: views.TaskDetail,
    handle: ({ db, actor, params, now }) => readTask(db, actor, params.id, now),
  }),
  route({
    method: 'patch',
    path: '/tasks/:id',
    summary: 'Change a task, with all that follows; 409 where a rule refuses',
    isCommand: true,
    params: ById,
    body: TaskEdit,
    answer: views.Changed,
    async handle({ db, submit, params: { id }, body }) {
      const projectId = await projectIdOf(db, 'tasks', id);
      return submit({ type: 'editTask', projectId, input: { ...body, id } });
    },
  }),
  route({
    method: 'patch',
    path: '/tasks/:id/access',
    summary: 'Move a project to another area, or switch whether a task passes permissions down',
    isCommand: true,
    params: ById,
    body: TaskAccess,
    answer: TaskAccessResult,
    async handle({ db, submit, params: { id }, body }) {
      const projectId = await projectIdOf(db, 'tasks', id);
      return submit({ type: 'setAccess', projectId, input: { ...body, id } });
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
    query: HistoryQuery,
    answer: pageOf(views.HistoryEntry),
    handle: ({ db, actor, params, query }) => listHistory(db, actor, params.id, query),
  }),
];
