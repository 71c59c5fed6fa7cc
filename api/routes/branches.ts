import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ById, id } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { pageOf } from '../../engine/store/paging.js';
import { Copy, Deletion, Move } from '../../engine/tasks/schemas.js';
import { Changed } from '../../engine/tasks/views.js';
import {
  Deleted,
  DeletionsQuery,
  DeletionView,
  listDeletions,
} from '../../engine/trash/queries.js';
import { route } from '../route.js';

export const branches = [
  route({
    method: 'post',
    path: '/copies',
    summary: 'Copy one or more branches as templates, under a task or as a new project',
    isCommand: true,
    body: Copy,
    status: 201,
    answer: z.object({
      projectId: id,
      ids: z.array(id).describe('Of each copy’s top'),
      tasks: z.int(),
    }),
    async handle({ db, submit, body }) {
      const { parentId } = body;
      if (!parentId)
        return submit({ type: 'composeProject', projectId: randomUUID(), input: body });
      const projectId = await projectIdOf(db, 'tasks', parentId);
      return submit({ type: 'copyInto', projectId, input: { ...body, parentId } });
    },
  }),
  route({
    method: 'post',
    path: '/tasks/:id/move',
    summary: 'Move a branch under another task, in any project, or make it a project',
    isCommand: true,
    params: ById,
    body: Move,
    answer: Changed.extend({
      projectId: id,
      lostDependencies: z.int().describe('Those with tasks that stay behind in another project'),
    }),
    async handle({ db, submit, params, body }) {
      const projectId = await projectIdOf(db, 'tasks', params.id);
      return submit({ type: 'moveTask', projectId, input: { ...body, ...params } });
    },
  }),
  route({
    method: 'delete',
    path: '/tasks/:id',
    summary: 'Move a task or a whole project to the trash',
    isCommand: true,
    params: ById,
    query: Deletion,
    answer: Deleted,
    async handle({ db, submit, params, query }) {
      const projectId = await projectIdOf(db, 'tasks', params.id);
      return submit({ type: 'deleteTask', projectId, input: { ...query, ...params } });
    },
  }),
  route({
    method: 'get',
    path: '/deletions',
    summary: 'The trash: what the caller can restore, the newest first',
    query: DeletionsQuery,
    answer: pageOf(DeletionView),
    handle: ({ db, actor, query, now }) => listDeletions(db, actor, query, now),
  }),
  route({
    method: 'post',
    path: '/deletions/:id/restore',
    summary: 'Put a deleted branch back',
    isCommand: true,
    params: ById,
    answer: Changed.extend({ taskId: id }),
    async handle({ db, submit, params }) {
      const projectId = await projectIdOf(db, 'deletions', params.id);
      return submit({ type: 'restoreTask', projectId, input: params });
    },
  }),
];
