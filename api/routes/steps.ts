import { ById } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { listSteps } from '../../engine/steps/queries.js';
import { Completed, Completion, StepsQuery, StepView } from '../../engine/steps/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const steps = [
  route({
    method: 'get',
    path: '/steps',
    summary: 'The open steps that the caller may complete, the oldest first',
    query: StepsQuery,
    answer: pageOf(StepView),
    handle: ({ db, actor, query }) => listSteps(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/steps/:id/complete',
    summary: 'Press a step’s button; 409 if the step is no longer open',
    isCommand: true,
    params: ById,
    body: Completion,
    answer: Completed,
    async handle({ db, submit, params: { id: stepId }, body }) {
      const projectId = await projectIdOf(db, 'passes', stepId);
      return submit({ type: 'completeStep', projectId, input: { ...body, stepId } });
    },
  }),
];
