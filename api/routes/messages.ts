import { z } from 'zod';
import { id } from '../../engine/fields.js';
import {
  commandForMessage,
  NewMessage,
  NewSignal,
  sendSignal,
} from '../../engine/messages/send.js';
import { route } from '../route.js';

export const messages = [
  route({
    method: 'post',
    path: '/messages',
    summary: 'Deliver a message to the process that waits for it, or start a project with it',
    isCommand: true,
    body: NewMessage,
    answer: z.object({ projectId: id, started: z.boolean() }),
    async handle({ db, actor, submit, body, ctx }) {
      const command = await commandForMessage(db, actor, body, ctx.get('idempotency-key'));
      const { id: projectId } = await submit(command);
      return { projectId, started: command.type === 'startByEvent' };
    },
  }),
  route({
    method: 'post',
    path: '/signals',
    summary: 'Send a signal to all of the caller’s processes that wait for it; it arrives shortly',
    body: NewSignal,
    answer: z.object({ processes: z.int(), starts: z.int().describe('Projects that it starts') }),
    async handle({ db, dispatcher, actor, body }) {
      const reach = await sendSignal(db, actor, body);
      await dispatcher.startJobs();
      return reach;
    },
  }),
];
