import { z } from 'zod';
import { ById, Done, id } from '../../engine/fields.js';
import { inspect, listInstances, readTimeline } from '../../engine/instances/queries.js';
import * as schemas from '../../engine/instances/schemas.js';
import { Intervention } from '../../engine/projects/schemas.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { TaskView } from '../../engine/tasks/views.js';
import { route } from '../route.js';

const resolving = (how: 'retry' | 'skip', summary: string) =>
  route({
    method: 'post',
    path: `/processes/:id/incidents/:incidentId/${how}`,
    summary,
    isCommand: true,
    params: ById.extend({ incidentId: id }),
    body: Intervention,
    answer: Done,
    async handle({ db, submit, params: { id: processId, incidentId }, body }) {
      const projectId = await projectIdOf(db, 'processes', processId);
      const input = { ...body, processId, incidentId, how };
      return submit({ type: 'resolveIncident', projectId, input });
    },
  });

export const instances = [
  route({
    method: 'get',
    path: '/processes',
    summary: 'Running and ended processes, the latest start first',
    query: schemas.InstancesQuery,
    answer: pageOf(schemas.InstanceSummary),
    handle: ({ db, actor, query }) => listInstances(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/processes/:id/tokens',
    summary: 'Where a process’s tokens rest, and where one can be moved to',
    params: ById,
    answer: schemas.Inspection,
    handle: ({ db, actor, params, now }) => inspect(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/processes/:id/timeline',
    summary: 'What has happened in a process, the newest first',
    params: ById,
    query: PageQuery,
    answer: pageOf(schemas.TimelineEntry),
    handle: ({ db, actor, params, query }) => readTimeline(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/processes/:id/force',
    summary: 'Complete an open step with no regard to its signers or its form',
    isCommand: true,
    params: ById,
    body: schemas.Forcing,
    answer: Done,
    async handle({ db, submit, params: { id: processId }, body }) {
      const projectId = await projectIdOf(db, 'processes', processId);
      return submit({ type: 'forceStep', projectId, input: { ...body, processId } });
    },
  }),
  route({
    method: 'post',
    path: '/processes/:id/move',
    summary: 'Take tokens away, and put tokens elsewhere',
    isCommand: true,
    params: ById,
    body: schemas.Move,
    answer: z.object({ changed: z.array(TaskView) }),
    async handle({ db, submit, params: { id: processId }, body }) {
      const projectId = await projectIdOf(db, 'processes', processId);
      return submit({ type: 'moveTokens', projectId, input: { ...body, processId } });
    },
  }),
  route({
    method: 'patch',
    path: '/processes/:id/variables',
    summary: 'Set or remove variables of a process',
    isCommand: true,
    params: ById,
    body: schemas.VariableEdits,
    answer: Done,
    async handle({ db, submit, params: { id: processId }, body }) {
      const projectId = await projectIdOf(db, 'processes', processId);
      return submit({ type: 'editVariables', projectId, input: { ...body, processId } });
    },
  }),
  resolving('retry', 'Run a failed action again'),
  resolving('skip', 'Go on as if a failed action had worked'),
];
