import { readDecisionFile, TablesInFile } from '../../engine/actions/decision/read-file.js';
import * as hosts from '../../engine/actions/http/allowed-hosts.js';
import * as secrets from '../../engine/actions/http/secrets.js';
import { ById, Done } from '../../engine/fields.js';
import { KeptMailView, listKeptMail } from '../../engine/mail/outbox.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const actions = [
  route({
    method: 'get',
    path: '/allowed-hosts',
    summary: 'The hosts that HTTP actions may call',
    answer: pageOf(hosts.AllowedHostView),
    handle: ({ db, actor }) => hosts.listAllowedHosts(db, actor),
  }),
  route({
    method: 'post',
    path: '/allowed-hosts',
    summary: 'Allow a host, or change whether it may be private',
    body: hosts.NewAllowedHost,
    status: 201,
    answer: hosts.AllowedHostView,
    handle: ({ db, actor, body }) => hosts.allowHost(db, actor, body),
  }),
  route({
    method: 'delete',
    path: '/allowed-hosts/:id',
    summary: 'Take a host off the list',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => hosts.removeAllowedHost(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/secrets',
    summary: 'The secrets’ names and hosts; no route gives a value',
    answer: pageOf(secrets.SecretView),
    handle: ({ db, actor }) => secrets.listSecrets(db, actor),
  }),
  route({
    method: 'put',
    path: '/secrets/:name',
    summary: 'Set a secret, with the hosts that it may be sent to',
    params: secrets.BySecretName,
    body: secrets.NewSecret,
    answer: secrets.SecretView,
    handle: ({ db, actor, params, body, now }) =>
      secrets.setSecret(db, actor, params.name, body, now),
  }),
  route({
    method: 'delete',
    path: '/secrets/:name',
    summary: 'Remove a secret',
    params: secrets.BySecretName,
    answer: Done,
    handle: ({ db, actor, params }) => secrets.removeSecret(db, actor, params.name),
  }),
  route({
    method: 'get',
    path: '/kept-mail',
    summary: 'The mail that was kept because no mail server is set, the newest first',
    query: PageQuery,
    answer: pageOf(KeptMailView),
    handle: ({ db, actor, query }) => listKeptMail(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/decision-tables/read',
    summary: 'The decision tables in a DMN file, with their problems; nothing is stored',
    body: 'file',
    answer: TablesInFile,
    handle: async ({ actor, body }) => readDecisionFile(actor, body),
  }),
];
