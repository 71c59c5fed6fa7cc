import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import { readDiagram, readProcess } from '../../engine/projects/process-queries.js';
import { Intervention, NewProcess, ProcessView } from '../../engine/projects/schemas.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { route } from '../route.js';

export const processes = [
  route({
    method: 'post',
    path: '/tasks/:id/processes',
    summary: 'Start a definition under a task of a plain project',
    isCommand: true,
    params: ById,
    body: NewProcess,
    status: 201,
    answer: ById,
    async handle({ db, submit, params: { id: parentId }, body }) {
      const projectId = await projectIdOf(db, 'tasks', parentId);
      return submit({ type: 'startProcess', projectId, input: { ...body, parentId } });
    },
  }),
  route({
    method: 'get',
    path: '/processes/:id',
    summary: 'A process, and what it waits for; its id is that of the task that holds its steps',
    params: ById,
    answer: ProcessView,
    handle: ({ db, actor, params }) => readProcess(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/processes/:id/diagram',
    summary: 'The BPMN file that a process runs',
    params: ById,
    answer: 'application/xml',
    async handle({ db, actor, params, ctx }) {
      const xml = await readDiagram(db, actor, params.id);
      ctx.attachment('diagram.bpmn');
      return xml;
    },
  }),
  route({
    method: 'post',
    path: '/processes/:id/waits/:elementId/end',
    summary: 'Fire an event that the process waits or listens for',
    isCommand: true,
    params: ById.extend({ elementId: z.string() }),
    body: Intervention,
    answer: Done,
    async handle({ db, submit, params: { id: processId, elementId }, body }) {
      const projectId = await projectIdOf(db, 'processes', processId);
      return submit({ type: 'endWait', projectId, input: { ...body, processId, elementId } });
    },
  }),
];
