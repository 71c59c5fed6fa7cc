import { demandFiling, knowsTaskInSql } from '../../issues/rights.js';
import { invalid } from '../../refusal.js';
import { findTask } from '../find-task.js';
import { fileMail } from '../issues.js';
import { commandKey, type Verb } from './verb.js';

const usage =
  'To file an issue on a task, begin the subject with ISSUE #ref#, then give its title.';

export const issue: Verb = {
  word: 'ISSUE',
  usage,
  async run(trx, order, now) {
    const { actor, ref, title, mail } = order;
    if (!ref)
      throw invalid('no_reference', `The subject names no task between two # signs.\n${usage}`);
    const taskId = await findTask(trx, actor, ref, knowsTaskInSql(trx, actor));
    await demandFiling(trx, actor, taskId);
    const filing = { taskId, personId: actor.id, title, command: commandKey(order) };
    return fileMail(trx, mail, filing, now);
  },
};

export const toDo: Verb = {
  word: 'TO-DO',
  usage: 'To note a to-do for yourself, begin the subject with TO-DO, then give its title.',
  run(trx, order, now) {
    const title = order.ref ? `#${order.ref}# ${order.title}` : order.title;
    const filing = { taskId: null, personId: order.actor.id, title, command: commandKey(order) };
    return fileMail(trx, order.mail, filing, now);
  },
};
