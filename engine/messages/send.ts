/** Messages and signals from the API. They reach only what the sender may steer or start. */
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { type Actor, canSomewhere } from '../access/rule.js';
import { commandUnder } from '../commands/inbox.js';
import type { Command } from '../commands/registry.js';
import * as field from '../fields.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import type { Envelope, Outgoing } from './addresses.js';
import { notWaiting } from './commands.js';
import { startCommand } from './deliver.js';
import { startedBy, waitingFor } from './receivers.js';

export const NewSignal = z.strictObject({
  name: field.name,
  variables: field.variables.optional(),
});

export const NewMessage = NewSignal.extend({
  projectId: field.id.optional(),
  correlationKey: z
    .union([field.name, z.number().transform(String)])
    .optional()
    .describe('Of the waiting event, or else of its process. A project that it starts takes it'),
  projectName: field.name.optional().describe('For a project that it starts'),
});

type Waiting = { processId: string; projectId: string };
type MessageCommand = Command<'receiveMessage' | 'startByEvent'>;

const steerable = (db: Db, actor: Actor, notice: Envelope) =>
  waitingFor(db, notice).where(canInSql(db, actor, 'process.manage'));

const startable = async (db: Db, actor: Actor, notice: Envelope) =>
  canSomewhere(actor, 'project.create') ? startedBy(db, notice) : [];

/** A repeat must go where the first went, although that has stopped waiting by now. */
function asBefore(earlier: Command | undefined, notice: Envelope, title?: string) {
  if (earlier?.type === 'receiveMessage') {
    return { ...earlier, input: { ...earlier.input, notice } } as MessageCommand;
  }
  if (earlier?.type !== 'startByEvent') return undefined;
  const { name, definition, event } = (earlier as Command<'startByEvent'>).input;
  return startCommand(
    { key: definition ?? '', name, elementId: event?.elementId ?? '' },
    notice,
    0,
    title,
  );
}

/** The command that takes a message to the one process that waits for it, or starts one. */
export async function commandForMessage(
  db: Db,
  actor: Actor,
  { projectId, projectName, ...rest }: z.output<typeof NewMessage>,
  idempotencyKey: string,
): Promise<MessageCommand> {
  const notice: Envelope = { type: 'message', ...rest };
  const repeat = asBefore(await commandUnder(db, actor.id, idempotencyKey), notice, projectName);
  if (repeat) return repeat;

  if (projectId) await demandTask(db, actor, projectId, 'process.manage');
  const candidates = steerable(db, actor, notice).limit(2);
  if (projectId) candidates.where('processes.projectId', projectId);
  const waiting: Waiting[] = projectId || notice.correlationKey ? await candidates : [];
  const starts = waiting.length || projectId ? [] : await startable(db, actor, notice);
  if (waiting.length + starts.length > 1) {
    const advice = starts.length
      ? `It starts several definitions: ${starts.map(({ key }) => key).join(', ')}. Rename it in all but one.`
      : 'Several processes wait for it. Give a project, or a key that tells them apart.';
    throw conflict(
      'ambiguous_message',
      `The message “${notice.name}” can have only one receiver. ${advice}`,
    );
  }
  const [[receiver], [start]] = [waiting, starts];
  if (receiver) {
    return {
      type: 'receiveMessage',
      projectId: receiver.projectId,
      input: { processId: receiver.processId, notice },
    };
  }
  if (start) return startCommand(start, notice, 0, projectName);
  if (projectId) throw notWaiting('The project isn’t', notice);
  const which = notice.correlationKey
    ? 'No process of yours with that key is'
    : 'With no project or key given, nothing is';
  throw notWaiting(which, notice);
}

export async function sendSignal(db: Db, actor: Actor, signal: z.output<typeof NewSignal>) {
  const notice: Envelope = { type: 'signal', ...signal };
  const waiting: Waiting[] = await steerable(db, actor, notice);
  const starts = await startable(db, actor, notice);
  const input: Outgoing = {
    notice,
    hops: 0,
    personId: actor.id,
    receivers: [...waiting, ...starts],
  };
  if (input.receivers?.length) {
    await db('jobs').insert({ id: randomUUID(), kind: 'notice', input: JSON.stringify(input) });
  }
  return { processes: waiting.length, starts: starts.length };
}
