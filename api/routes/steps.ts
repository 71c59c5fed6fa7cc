import { ById, Done } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { listSteps } from '../../engine/steps/queries.js';
import {
  Completed,
  Completion,
  HandOver,
  StepsQuery,
  StepView,
  Undelegation,
} from '../../engine/steps/schemas.js';
import type { Db } from '../../engine/store/connection.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

async function onStep<Body extends object>(db: Db, stepId: string, body: Body) {
  return { projectId: await projectIdOf(db, 'passes', stepId), input: { ...body, stepId } };
}

export const steps = [
  route({
    method: 'get',
    path: '/steps',
    summary: 'The open steps that the caller may complete, the oldest first',
    query: StepsQuery,
    answer: pageOf(StepView),
    handle: ({ db, actor, query, now }) => listSteps(db, actor, query, now),
  }),
  route({
    method: 'post',
    path: '/steps/:id/complete',
    summary: 'Press a step’s button; 409 if the step is no longer open',
    isCommand: true,
    params: ById,
    body: Completion,
    answer: Completed,
    handle: async ({ db, submit, params, body }) =>
      submit({ type: 'completeStep', ...(await onStep(db, params.id, body)) }),
  }),
  route({
    method: 'post',
    path: '/steps/:id/claim',
    summary: 'Take an unassigned step without completing it; 409 if somebody has it',
    isCommand: true,
    params: ById,
    answer: Done,
    handle: async ({ db, submit, params }) =>
      submit({ type: 'claimStep', ...(await onStep(db, params.id, {})) }),
  }),
  route({
    method: 'post',
    path: '/steps/:id/release',
    summary: 'Give back a step that the caller claimed',
    isCommand: true,
    params: ById,
    answer: Done,
    handle: async ({ db, submit, params }) =>
      submit({ type: 'releaseStep', ...(await onStep(db, params.id, {})) }),
  }),
  route({
    method: 'post',
    path: '/steps/:id/delegate',
    summary: 'Let somebody else press for a signer, in this pass only',
    isCommand: true,
    params: ById,
    body: HandOver,
    answer: Done,
    handle: async ({ db, submit, params, body }) =>
      submit({ type: 'delegateStep', ...(await onStep(db, params.id, body)) }),
  }),
  route({
    method: 'post',
    path: '/steps/:id/undelegate',
    summary: 'End a delegation: take the step back, or hand it back',
    isCommand: true,
    params: ById,
    body: Undelegation,
    answer: Done,
    handle: async ({ db, submit, params, body }) =>
      submit({ type: 'undelegateStep', ...(await onStep(db, params.id, body)) }),
  }),
  route({
    method: 'post',
    path: '/steps/:id/reassign',
    summary: 'Replace a signer for good, or assign a step that has none',
    isCommand: true,
    params: ById,
    body: HandOver,
    answer: Done,
    handle: async ({ db, submit, params, body }) =>
      submit({ type: 'reassignStep', ...(await onStep(db, params.id, body)) }),
  }),
];
