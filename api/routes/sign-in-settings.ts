import { z } from 'zod';
import { demandAdmin } from '../../engine/access/rule.js';
import { ById, Done } from '../../engine/fields.js';
import { LIMITS } from '../../engine/limits.js';
import * as directory from '../../engine/sign-in/directory/commands.js';
import { testProvider } from '../../engine/sign-in/oidc/provider.js';
import { testProxy } from '../../engine/sign-in/proxy.js';
import { testResetMail } from '../../engine/sign-in/reset.js';
import * as schemas from '../../engine/sign-in/schemas.js';
import { saveSection } from '../../engine/sign-in/settings.js';
import * as standing from '../../engine/sign-in/standing.js';
import { hopOf } from '../authenticate.js';
import { route } from '../route.js';

export const signInSettings = [
  route({
    method: 'get',
    path: '/sign-in-settings',
    summary: 'How people sign in; no route gives a stored secret',
    answer: schemas.SettingsView,
    handle: ({ db, actor }) => standing.describeSettings(db, actor),
  }),
  route({
    method: 'put',
    path: '/sign-in-settings/passwords',
    summary: 'Set the password policy',
    body: schemas.PasswordPolicy,
    answer: Done,
    handle: ({ db, actor, body }) => saveSection(db, actor, 'passwords', body),
  }),
  route({
    method: 'post',
    path: '/sign-in-settings/passwords/test',
    summary: 'Mail the caller, the way a reset link would go',
    answer: schemas.TestResult,
    handle({ db, actor }) {
      demandAdmin(actor);
      return testResetMail(db, actor);
    },
  }),
  route({
    method: 'put',
    path: '/sign-in-settings/oidc',
    summary: 'Set up OpenID Connect',
    body: schemas.OidcSettings,
    answer: Done,
    handle: ({ db, actor, body }) => saveSection(db, actor, 'oidc', body),
  }),
  route({
    method: 'post',
    path: '/sign-in-settings/oidc/test',
    summary: 'Try these settings on the provider, without saving them',
    body: schemas.OidcSettings,
    answer: schemas.TestResult,
    handle: ({ db, actor, body }) => testProvider(db, actor, body),
  }),
  route({
    method: 'put',
    path: '/sign-in-settings/ldap',
    summary: 'Set up LDAP or Active Directory',
    body: schemas.LdapSettings,
    answer: Done,
    handle: ({ db, actor, body }) => saveSection(db, actor, 'ldap', body),
  }),
  route({
    method: 'post',
    path: '/sign-in-settings/ldap/test',
    summary: 'Try these settings on the directory, without saving them',
    body: schemas.LdapSettings,
    answer: schemas.TestResult,
    handle: ({ db, actor, body }) => directory.testDirectory(db, actor, body),
  }),
  route({
    method: 'put',
    path: '/sign-in-settings/proxy',
    summary: 'Set up signing in by a trusted proxy’s header',
    body: schemas.ProxySettings,
    answer: Done,
    handle: ({ db, actor, body }) => saveSection(db, actor, 'proxy', body),
  }),
  route({
    method: 'post',
    path: '/sign-in-settings/proxy/test',
    summary: 'Try these settings on this very request, without saving them',
    body: schemas.ProxySettings,
    answer: schemas.TestResult,
    handle: async ({ actor, body, ctx }) => testProxy(actor, body, hopOf(ctx)),
  }),
  route({
    method: 'get',
    path: '/directory',
    summary: 'The directory’s people, by login',
    query: z.object({ q: schemas.typedLogin.default('') }),
    answer: directory.DirectoryView,
    handle: ({ db, actor, query }) => directory.listDirectory(db, actor, query.q),
  }),
  route({
    method: 'post',
    path: '/directory/import',
    summary: 'Add people from the directory, or bring them up to date',
    isLarge: true,
    body: z.strictObject({
      logins: z.array(schemas.typedLogin.min(1)).min(1).max(LIMITS.directoryEntries),
    }),
    answer: directory.ImportResult,
    handle: ({ db, actor, body }) => directory.importPeople(db, actor, body.logins),
  }),
  route({
    method: 'get',
    path: '/people/:id/sign-in',
    summary: 'How a person signs in; for them and for those who manage them',
    params: ById,
    answer: schemas.StandingView,
    handle: ({ db, actor, params }) => standing.describeStanding(db, actor, params.id),
  }),
  route({
    method: 'delete',
    path: '/people/:id/second-factor',
    summary: 'Remove the second factor of somebody who has lost it',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => standing.clearSecondFactor(db, actor, params.id),
  }),
  route({
    method: 'delete',
    path: '/people/:id/ties/:provider',
    summary: 'Untie a person from an outside account, which ends the sign-ins made with it',
    params: ById.extend({ provider: z.enum(schemas.PROVIDERS) }),
    answer: Done,
    handle: ({ db, actor, params }) => standing.untie(db, actor, params.id, params.provider),
  }),
];
