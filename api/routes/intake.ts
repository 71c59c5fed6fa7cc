import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import { describeTaskMail, switchHelpDesk } from '../../engine/intake/help-desks.js';
import { listReceived, retryReceived } from '../../engine/intake/log.js';
import { describeMailbox, removeMailbox, saveMailbox } from '../../engine/intake/mailbox.js';
import { pollNow } from '../../engine/intake/poll.js';
import {
  Findings,
  MailboxEdit,
  MailboxView,
  ReceivedQuery,
  ReceivedView,
  TaskMailView,
} from '../../engine/intake/schemas.js';
import { tryMailbox } from '../../engine/intake/try-out.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const intake = [
  route({
    method: 'get',
    path: '/mailbox',
    summary: 'The mailbox that Espalier reads, without its password, and its last poll',
    answer: MailboxView,
    handle: ({ db, actor }) => describeMailbox(db, actor),
  }),
  route({
    method: 'put',
    path: '/mailbox',
    summary: 'Set the mailbox',
    body: MailboxEdit,
    answer: Done,
    handle: ({ db, actor, body }) => saveMailbox(db, actor, body),
  }),
  route({
    method: 'delete',
    path: '/mailbox',
    summary: 'Forget the mailbox and its password; what was received stays',
    answer: Done,
    handle: ({ db, actor }) => removeMailbox(db, actor),
  }),
  route({
    method: 'post',
    path: '/mailbox/test',
    summary: 'Try these settings; nothing is saved or taken in',
    body: MailboxEdit,
    answer: Findings,
    handle: ({ db, actor, body }) => tryMailbox(db, actor, body),
  }),
  route({
    method: 'post',
    path: '/mailbox/poll',
    summary: 'Read new mail now',
    answer: z.object({ text: z.string() }),
    handle: ({ db, actor, now }) => pollNow(db, actor, now),
  }),
  route({
    method: 'get',
    path: '/received-mail',
    summary: 'What became of each mail and why, the newest first',
    query: ReceivedQuery,
    answer: pageOf(ReceivedView),
    handle: ({ db, actor, query }) => listReceived(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/received-mail/:id/retry',
    summary: 'Have the next poll read again a mail that wasn’t taken',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => retryReceived(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/mail',
    summary: 'How mail reaches a task',
    params: ById,
    answer: TaskMailView,
    handle: ({ db, actor, params }) => describeTaskMail(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/help-desk',
    summary: 'Give a task a new help-desk address, which ends any earlier one',
    params: ById,
    answer: TaskMailView,
    handle: ({ db, actor, params }) => switchHelpDesk(db, actor, params.id, true),
  }),
  route({
    method: 'delete',
    path: '/tasks/:id/help-desk',
    summary: 'Turn a task’s help-desk address off',
    params: ById,
    answer: TaskMailView,
    handle: ({ db, actor, params }) => switchHelpDesk(db, actor, params.id, false),
  }),
];
