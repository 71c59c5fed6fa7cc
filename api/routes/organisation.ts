import { z } from 'zod';
import { ById } from '../../engine/fields.js';
import { WorkgroupAssignment } from '../../engine/organisation/assign-workgroup.js';
import { Chart, readChart } from '../../engine/organisation/chart.js';
import {
  findWorkgroups,
  Workgroup,
  WorkgroupOffers,
  workgroupOf,
} from '../../engine/organisation/workgroups.js';
import { listPeopleTags } from '../../engine/people/lists.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { route } from '../route.js';

const Typed = z.object({ q: z.string().max(200).optional() });
const whole = <T>(items: T[]) => ({ items, next: null });

export const organisation = [
  route({
    method: 'get',
    path: '/organisation',
    summary: 'Everybody whose place in the organisation the caller may see, unpaged',
    answer: Chart,
    handle: ({ db, actor }) => readChart(db, actor),
  }),
  route({
    method: 'get',
    path: '/organisation/tags',
    summary: 'The tags most used on people, companies and departments',
    query: Typed,
    answer: z.object({ items: z.array(z.string()), next: z.null() }),
    handle: ({ db, actor, query }) => listPeopleTags(db, actor, query.q),
  }),
  route({
    method: 'get',
    path: '/workgroups',
    summary: 'A few companies, departments and tasks that have people, by name',
    query: Typed,
    answer: WorkgroupOffers,
    handle: ({ db, actor, query }) => findWorkgroups(db, actor, query.q).then(whole),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/workgroup',
    summary: 'Those assigned to a task, or to one under it',
    params: ById,
    answer: Workgroup,
    handle: ({ db, actor, params }) => workgroupOf(db, actor, { taskId: params.id }).then(whole),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/workgroup',
    summary: 'Assign several people in one role, skipping those who have it there already',
    isCommand: true,
    params: ById,
    body: WorkgroupAssignment,
    answer: z.object({ added: z.int() }),
    async handle({ db, submit, params: { id: taskId }, body }) {
      const projectId = await projectIdOf(db, 'tasks', taskId);
      return submit({ type: 'assignWorkgroup', projectId, input: { ...body, taskId } });
    },
  }),
  route({
    method: 'get',
    path: '/people/:id/workgroup',
    summary: 'The people of a company or a department, with its sub-departments',
    params: ById,
    answer: Workgroup,
    handle: ({ db, actor, params }) => workgroupOf(db, actor, { unitId: params.id }).then(whole),
  }),
];
