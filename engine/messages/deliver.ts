/** Takes what a process has thrown, or a signal from the API, to the projects that it concerns. */
import { randomUUID } from 'node:crypto';
import type { Command, Submit } from '../commands/registry.js';
import type { Job } from '../jobs/model.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { clipped } from '../text.js';
import type { Envelope, Outgoing, Receiver } from './addresses.js';
import { startedBy, waitingFor } from './receivers.js';

const RECEIVERS_PER_BATCH = 20;

export function startCommand(
  { key, name, elementId }: Extract<Receiver, { key: string }>,
  { variables, correlationKey }: Partial<Envelope>,
  hops: number,
  title = name,
): Command<'startByEvent'> {
  const input = {
    name: clipped(title, LIMITS.nameCharacters),
    definition: key,
    variables,
    correlationKey,
    event: { elementId, hops },
  };
  return { type: 'startByEvent', projectId: randomUUID(), input };
}

async function receiversOf(db: Db, { notice, senderId }: Outgoing): Promise<Receiver[]> {
  const waiting: Receiver[] = await waitingFor(db, notice).whereNot(
    'processes.id',
    senderId ?? null,
  );
  if (notice.type === 'message' && waiting.length) return waiting.slice(0, 1);
  const starts = await startedBy(db, notice);
  return notice.type === 'message' ? starts.slice(0, 1) : [...waiting, ...starts];
}

async function tell(db: Db, processIds: (string | undefined)[], text: string): Promise<void> {
  await db.raw(
    `insert into timeline (process_id, at, type, text)
     select id, now(), 'event', ? from processes where id = any(?)`,
    [text, processIds.filter((id) => id !== undefined)],
  );
}

/** Gives whether receivers are left. */
export async function deliverNotice(db: Db, { id, input }: Job<Outgoing>, submit: Submit) {
  const { notice, hops, personId, senderId } = input;
  const keep = (receivers: Receiver[]) =>
    db('jobs')
      .where({ id })
      .update({ input: JSON.stringify({ ...input, receivers }) });
  const receivers = input.receivers ?? (await receiversOf(db, input));
  if (!input.receivers) await keep(receivers);
  if (!receivers.length && notice.type === 'message') {
    await tell(db, [senderId], `No project was waiting for the message “${notice.name}”`);
  }
  for (const receiver of receivers.slice(0, RECEIVERS_PER_BATCH)) {
    try {
      if ('key' in receiver) {
        const command = startCommand(receiver, notice, hops);
        // What a process starts stays in its area.
        const sender = senderId && (await db('tasks').first('areaId').where({ id: senderId }));
        if (senderId) command.input.areaId = sender?.areaId ?? null;
        await submit(command, personId, `${id}/${receiver.key}`);
      } else {
        const { projectId, processId } = receiver;
        const command = {
          type: 'takeNotice',
          projectId,
          input: { processId, notice, hops },
        } as const;
        await submit(command, personId, `${id}/${processId}`);
      }
    } catch (error) {
      if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
      const what = `The ${notice.type} “${notice.name}”`;
      await tell(db, [senderId], `${what} was refused by a project (${error.data.code})`);
      if ('key' in receiver) continue;
      await tell(db, [receiver.processId], `${what} came, and was not taken. ${error.message}`);
    }
  }
  const left = receivers.slice(RECEIVERS_PER_BATCH);
  if (left.length) await keep(left);
  return left.length > 0;
}
