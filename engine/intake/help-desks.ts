/** A task's address for anybody: the mailbox's, with a tag that can't be guessed. */
import { randomBytes } from 'node:crypto';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { audit } from '../audit/record.js';
import type { Task } from '../projects/models.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { tasksCalled } from './find-task.js';
import { replyAddress } from './reply-address.js';

const TAGGED = /\+desk-([0-9a-f]{16})@/;

const addressFor = (mailbox: string, token: string) =>
  mailbox.replace(/(\+[^@]*)?@/, `+desk-${token}@`);

/** Whatever the rest of the address, because an alias or a second domain may lead to the mailbox. */
export const tokensIn = (recipients: string[]): string[] =>
  recipients.flatMap((address) => TAGGED.exec(address)?.[1] ?? []).slice(0, 20);

export async function helpDeskOf(db: Db, tokens: string[]): Promise<Task | undefined> {
  if (!tokens.length) return undefined;
  return db('helpDesks')
    .join('tasks', 'tasks.id', 'taskId')
    .first('tasks.*')
    .whereIn('token', tokens)
    .whereNull('deletionId')
    .orderByRaw('array_position(?::text[], token)', [tokens]);
}

export async function describeTaskMail(db: Db, actor: Actor, taskId: string) {
  const { code } = await demandTask(db, actor, taskId);
  const mailbox = await replyAddress(db);
  // A mere reader could file issues through it.
  const [token]: string[] = await db('helpDesks')
    .join('tasks', 'tasks.id', 'taskId')
    .where({ taskId })
    .whereRaw('(? or ?)', [canInSql(db, actor, 'issue.add'), canInSql(db, actor, 'task.edit')])
    .pluck('token');
  const isClear =
    mailbox && /^[^#]+$/.test(code) && (await tasksCalled(db, actor, code)).length === 1;
  return {
    mailbox,
    subject: `TASK #${isClear ? code : taskId}#`,
    helpDesk: mailbox && token ? addressFor(mailbox, token) : null,
  };
}

/** Turning it on again gives a new address, and ends the old one. */
export function switchHelpDesk(db: Db, actor: Actor, taskId: string, isOn: boolean) {
  return db.transaction(async (trx) => {
    const { name, areaId } = await demandTask(trx, actor, taskId, 'task.edit');
    const wasOn = await trx('helpDesks').where({ taskId }).delete();
    const token = randomBytes(8).toString('hex');
    if (isOn) await trx('helpDesks').insert({ taskId, token }).onConflict('taskId').merge();
    const act = `help_desk.${isOn ? (wasOn ? 'renewed' : 'opened') : 'closed'}` as const;
    if (isOn || wasOn) await audit(trx, actor, { act, subject: { id: taskId, name }, areaId });
    return describeTaskMail(trx, actor, taskId);
  });
}
