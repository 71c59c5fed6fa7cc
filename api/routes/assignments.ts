import { AssignmentEdit, NewAssignment } from '../../engine/assignments/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { route } from '../route.js';

export const assignments = [
  route({
    method: 'post',
    path: '/tasks/:id/assignments',
    summary: 'Assign a person or a company to a task, in a local role',
    isCommand: true,
    params: ById,
    body: NewAssignment,
    status: 201,
    answer: ById,
    async handle({ db, submit, params: { id: taskId }, body }) {
      const projectId = await projectIdOf(db, 'tasks', taskId);
      return submit({ type: 'assign', projectId, input: { ...body, taskId } });
    },
  }),
  route({
    method: 'patch',
    path: '/assignments/:id',
    summary: 'Change an assignment’s role or terms',
    isCommand: true,
    params: ById,
    body: AssignmentEdit,
    answer: ById,
    async handle({ db, submit, params: { id }, body }) {
      const projectId = await projectIdOf(db, 'assignments', id);
      return submit({ type: 'editAssignment', projectId, input: { ...body, id } });
    },
  }),
  route({
    method: 'delete',
    path: '/assignments/:id',
    summary: 'Remove an assignment',
    isCommand: true,
    params: ById,
    answer: Done,
    handle: async ({ db, submit, params }) =>
      submit({
        type: 'unassign',
        projectId: await projectIdOf(db, 'assignments', params.id),
        input: params,
      }),
  }),
];
