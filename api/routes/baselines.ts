import { listBaselines, readBaseline } from '../../engine/baselines/queries.js';
import { BaselineDetail, BaselineView, NewBaseline } from '../../engine/baselines/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const baselines = [
  route({
    method: 'post',
    path: '/projects/:id/baselines',
    summary: 'Keep the plan’s present days under a name',
    isCommand: true,
    params: ById,
    body: NewBaseline,
    status: 201,
    answer: ById,
    handle: ({ submit, params, body }) =>
      submit({ type: 'addBaseline', projectId: params.id, input: body }),
  }),
  route({
    method: 'get',
    path: '/projects/:id/baselines',
    summary: 'A project’s baselines, the oldest first',
    params: ById,
    answer: pageOf(BaselineView),
    handle: ({ db, actor, params, now }) => listBaselines(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/baselines/:id',
    summary: 'Each task’s days in a baseline, and how far it has moved since',
    params: ById,
    answer: BaselineDetail,
    handle: ({ db, actor, params, now }) => readBaseline(db, actor, params.id, now),
  }),
  route({
    method: 'delete',
    path: '/baselines/:id',
    summary: 'Remove a baseline',
    isCommand: true,
    params: ById,
    answer: Done,
    async handle({ db, submit, params }) {
      const projectId = await projectIdOf(db, 'baselines', params.id);
      return submit({ type: 'removeBaseline', projectId, input: params });
    },
  }),
];
