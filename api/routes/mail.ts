import { z } from 'zod';
import { ById } from '../../engine/fields.js';
import * as log from '../../engine/mail/log.js';
import { readStep } from '../../engine/mail/mailed-step.js';
import * as options from '../../engine/mail/options.js';
import * as settings from '../../engine/mail/settings.js';
import * as links from '../../engine/mail/unsubscribe.js';
import { StepView } from '../../engine/steps/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const mail = [
  route({
    method: 'get',
    path: '/mail-settings',
    summary: 'The mail server and sender in force; no route gives the password',
    answer: settings.MailSettingsView,
    handle: ({ db, actor }) => settings.describeMailSettings(db, actor),
  }),
  route({
    method: 'put',
    path: '/mail-settings',
    summary: 'Set the mail server; 409 while SMTP_URL does',
    body: settings.MailSettings,
    answer: settings.MailSettingsView,
    handle: ({ db, actor, body, now }) => settings.saveMailSettings(db, actor, body, now),
  }),
  route({
    method: 'post',
    path: '/mail-settings/test',
    summary: 'Send a test, to the caller unless another address is given',
    body: settings.MailTest,
    answer: z.object({ findings: z.array(z.string()) }),
    handle: ({ db, actor, body, now }) => settings.testMail(db, actor, body, now),
  }),
  route({
    method: 'get',
    path: '/mail-log',
    summary: 'What became of each outgoing mail, the newest first',
    query: log.MailLogQuery,
    answer: pageOf(log.LoggedMailView),
    handle: ({ db, actor, query }) => log.listMailLog(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/mail-log/retry',
    summary: 'Try now all mail that waits or has failed, except actions’ failed mail',
    answer: log.Retried,
    handle: ({ db, actor, now }) => log.retryAllMail(db, actor, now),
  }),
  route({
    method: 'post',
    path: '/mail-log/:id/retry',
    summary: 'Try now a mail that waits, has failed or was kept',
    params: ById,
    answer: log.Retried,
    handle: ({ db, actor, params, now }) => log.retryMail(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/mail-options',
    summary: 'How the caller’s notifications are mailed',
    answer: options.MailOptionsView,
    handle: ({ db, actor }) => options.readMailOptions(db, actor.id),
  }),
  route({
    method: 'patch',
    path: '/mail-options',
    summary: 'Have notifications mailed at once, in a daily digest, or not at all',
    body: options.MailOptionsChange,
    answer: options.MailOptionsView,
    handle: ({ db, actor, body, now }) => options.setMailOptions(db, actor.id, body, now),
  }),
  route({
    method: 'get',
    path: '/steps/:id',
    summary: 'A step that the caller may complete; 409, with the reason, if they can’t now',
    params: ById,
    answer: StepView,
    handle: ({ db, actor, params, now }) => readStep(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/unsubscribe/:secret',
    summary: 'Leads a browser from a List-Unsubscribe address to the page that asks',
    open: true,
    params: links.ByLinkSecret,
    answer: 'text/html',
    async handle({ params }) {
      const page = `/unsubscribe#${params.secret}`;
      return `<!doctype html><meta http-equiv="refresh" content="0; url=${page}"><a href="${page}">Unsubscribe</a>`;
    },
  }),
  route({
    method: 'get',
    path: '/unsubscribe/:secret/choices',
    summary: 'What a mail’s unsubscribe link can end',
    open: true,
    params: links.ByLinkSecret,
    answer: links.UnsubscribeChoices,
    handle: ({ db, params }) => links.describeLink(db, params.secret),
  }),
  route({
    method: 'post',
    path: '/unsubscribe/:secret',
    summary: 'Unsubscribe, also with a mail client’s one click (RFC 8058); any body is ignored',
    open: true,
    params: links.ByLinkSecret,
    query: links.UnsubscribeQuery,
    answer: links.Unsubscribed,
    handle: ({ db, params, query, now }) => links.unsubscribe(db, params.secret, query, now),
  }),
];
