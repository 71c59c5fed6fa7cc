import { writePost } from '../diary/posts.js';
import type { Task } from '../projects/models.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { withTitle } from './read/markdown.js';
import type { IncomingMail, Taken } from './verbs/verb.js';

export const emptyMail = () =>
  invalid('empty_mail', 'The mail has no attachment, and no text but a quotation or a signature.');

interface How {
  personId: string;
  parentId: string | null;
  /** It heads a new thread. */
  title: string;
  mailCommand?: string;
}

export async function postMail(
  trx: Db,
  task: Task,
  { messageId, attachments, ...mail }: IncomingMail,
  { title, ...how }: How,
  now: Date,
): Promise<Taken> {
  const text = withTitle(how.parentId ? '' : title, mail.text);
  if (!text && !attachments.length) throw emptyMail();
  await writePost(trx, task, { ...how, text, attachments, byMail: true, messageId }, now);
  const what = how.parentId ? 'It joined its thread in the diary' : 'It became a post in the diary';
  return { taskId: task.id, reason: `${what}.` };
}
