import type { Actor } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { queueMail } from '../mail/queue.js';
import type { Db } from '../store/connection.js';
import { voiceOf } from '../words/voice.js';
import { countInLastHour } from './log.js';
import type { Head } from './read/head.js';

/** A mailbox that is read for the first time may hold years of mail. */
const STALE_MS = 14 * 24 * 3_600_000;

/** Tells a person, at their own address and never a Reply-To, why their mail wasn't taken. */
export async function answerRefused(
  trx: Db,
  { id, actor, head, reason }: { id: string; actor: Actor; head: Head; reason: string },
  now: Date,
): Promise<boolean> {
  const isStale = head.date && now.getTime() - head.date.getTime() > STALE_MS;
  const isUnwanted = head.all('x-auto-response-suppress').some((it) => /all|autoreply/i.test(it));
  if (!head.from || isStale || isUnwanted) return false;
  const answered = await countInLastHour(trx, { personId: actor.id, isAnswered: true }, now);
  if (answered >= LIMITS.answersPerSender) return false;
  const { said } = await voiceOf(trx, actor.id);
  const letter = {
    key: `received ${id}`,
    to: { name: actor.name, address: head.from.address },
    subject: /^re:/i.test(head.subject) ? head.subject : `Re: ${head.subject || said('Your mail')}`,
    text: ['Espalier didn’t take your mail, and has stored nothing of it in a task.', reason]
      .map(said)
      .join('\n\n'),
    inReplyTo: head.messageId ?? undefined,
  };
  await queueMail(trx, letter, now);
  return true;
}
