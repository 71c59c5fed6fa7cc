import { ById } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { NewDependency } from '../../engine/tasks/schemas.js';
import { Changed } from '../../engine/tasks/views.js';
import { route } from '../route.js';

export const dependencies = [
  route({
    method: 'post',
    path: '/dependencies',
    summary: 'Link two tasks of a project, which moves the second',
    isCommand: true,
    body: NewDependency,
    status: 201,
    answer: ById.extend(Changed.shape),
    handle: async ({ db, submit, body }) =>
      submit({
        type: 'addDependency',
        projectId: await projectIdOf(db, 'tasks', body.to),
        input: body,
      }),
  }),
  route({
    method: 'delete',
    path: '/dependencies/:id',
    summary: 'Remove a dependency, which moves nothing',
    isCommand: true,
    params: ById,
    answer: Changed,
    async handle({ db, submit, params }) {
      const projectId = await projectIdOf(db, 'dependencies', params.id);
      return submit({ type: 'removeDependency', projectId, input: params });
    },
  }),
];
