/** Takes an admitted mail to its help desk, its thread or its verb. */
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { commentMail, fileMail, joinableAt, replyToIssue } from './issues.js';
import { postMail } from './post.js';
import { commandIn, readSubject } from './read/subject.js';
import type { Admitted } from './screen.js';
import type { Joined } from './threads.js';
import { usage, VERBS } from './verbs/index.js';
import { commandKey, type IncomingMail, type Taken } from './verbs/verb.js';

export async function route(
  trx: Db,
  admitted: Admitted,
  mail: IncomingMail,
  thread: Joined | null,
  now: Date,
): Promise<Taken> {
  if (admitted.desk) {
    const { desk, actor } = admitted;
    const issue = thread?.issueId && (await joinableAt(trx, desk.id, thread.issueId, actor));
    if (issue) return commentMail(trx, issue, mail, actor, now);
    const filing = { taskId: desk.id, personId: actor?.id ?? null, title: mail.subject };
    return fileMail(trx, mail, filing, now);
  }
  const { actor } = admitted;
  const subject = readSubject(mail.subject);
  const command = commandIn(
    subject,
    VERBS.map((verb) => verb.word),
  );
  const verb = VERBS.find(({ word }) => word === command?.word);
  // A reply repeats the verb that began its thread, or a title that only looks like one.
  const isEcho =
    command &&
    (commandKey(command) === thread?.command || (!command.ref && subject.kind === 'reply'));
  const joins = !command || isEcho;
  if (joins && thread?.issueId) return replyToIssue(trx, thread.issueId, mail, actor, now);
  if (joins && thread?.taskId) {
    const task = await demandTask(trx, actor, thread.taskId, 'task.comment');
    return postMail(
      trx,
      task,
      mail,
      { personId: actor.id, parentId: thread.postId, title: '' },
      now,
    );
  }
  if (command && verb) return verb.run(trx, { ...command, actor, mail, thread }, now);
  const detail =
    'The mail answers none that Espalier knows, and its subject doesn’t say what to do.';
  throw invalid('no_verb', `${detail}\n${usage()}`);
}
