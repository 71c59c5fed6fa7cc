import { fileAttachments } from '../../documents/from-mail.js';
import { invalid } from '../../refusal.js';
import { demandTask } from '../../tasks/queries.js';
import { findTask } from '../find-task.js';
import { postMail } from '../post.js';
import { commandKey, type Verb } from './verb.js';

const usage =
  'To write in a task’s diary and attach documents, begin the subject with TASK #ref#, where ref is its code, id or name.';

export const task: Verb = {
  word: 'TASK',
  usage,
  async run(trx, order, now) {
    const { actor, ref, title, mail, thread } = order;
    if (!ref)
      throw invalid('no_reference', `The subject names no task between two # signs.\n${usage}`);
    const found = await demandTask(trx, actor, await findTask(trx, actor, ref), 'task.comment');
    const parentId = thread?.taskId === found.id ? thread.postId : null;
    const how = { personId: actor.id, parentId, title, mailCommand: commandKey(order) };
    const posted = await postMail(trx, found, mail, how, now);
    if (!mail.attachments.length) return posted;
    const fate = (await fileAttachments(trx, { actor, now }, found.id, mail.attachments))
      ? 'Its attachments became documents.'
      : 'Its sender may not add documents, so its attachments are only in the diary.';
    return { ...posted, reason: `${posted.reason} ${fate}` };
  },
};
