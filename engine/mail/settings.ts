/** The mail settings as administrators see, change and try them. */
import { randomUUID } from 'node:crypto';
import { isIP } from 'node:net';
import { z } from 'zod';
import { type Actor, demand, demandAdmin } from '../access/rule.js';
import { auditChange, UNRECORDED } from '../audit/record.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid } from '../refusal.js';
import { publicUrl } from '../sign-in/public-url.js';
import { sealOrRefuse } from '../sign-in/settings.js';
import type { Db } from '../store/connection.js';
import { unseal } from '../store/sealing.js';
import { addressIn, isAddress } from './addresses.js';
import { resumeStalled } from './attempts.js';
import { messageIdFor, summaryOf } from './headers.js';
import { mailEnvironment, sendNow } from './send.js';
import * as stored from './stored-settings.js';
import type { MailServer } from './transport.js';

const line = z.string().trim().max(LIMITS.nameCharacters);
const isHost = (host: string) => /^[\w.-]*$/.test(host) || (!!isIP(host) && !host.includes('%'));

const shape = {
  isOn: z.boolean(),
  host: line.refine(isHost, 'Expected a name such as smtp.example.com, with no scheme or port'),
  port: z.int().min(1).max(65_535),
  security: z.enum(stored.SECURITIES),
  login: line.describe('Empty for a server that needs none'),
  from: line.refine((from) => !from || addressIn(from), 'Expected an address, or Name <address>'),
};

export const MailSettings = z.strictObject({
  ...shape,
  password: z.string().max(1_000).optional().describe('Left out, the stored one stays'),
});
type Input = z.output<typeof MailSettings>;

export const MailTest = z.strictObject({
  settings: MailSettings.optional().describe('To try before saving. Unless given, those in force'),
  to: z.string().trim().refine(isAddress, 'Expected a mail address').optional(),
});

export const MailSettingsView = z
  .object({
    ...{ isOn: z.boolean(), host: z.string(), port: z.int(), security: shape.security },
    ...{ login: z.string(), from: z.string(), hasPassword: z.boolean() },
    isServerFixed: z.boolean().describe('SMTP_URL sets it'),
    isSenderFixed: z.boolean().describe('The environment sets it'),
    hasLinks: z.boolean().describe('False while ESPALIER_PUBLIC_URL is missing'),
  })
  .meta({ id: 'MailSettings' });

function describeUrl({ url, from }: MailServer) {
  const { protocol, hostname, port, username, password, searchParams } = new URL(url);
  const isTls = protocol === 'smtps:';
  const plain = searchParams.get('ignoreTLS') === 'true' ? 'none' : 'starttls';
  return {
    ...{ isOn: true, host: hostname, port: Number(port) || (isTls ? 465 : 587), from },
    security: isTls ? ('tls' as const) : (plain as 'none' | 'starttls'),
    login:
      new URLSearchParams(`is=${username.replace(/[+&]/g, encodeURIComponent)}`).get('is') ?? '',
    hasPassword: !!password,
  };
}

export async function describeMailSettings(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const { server, from } = mailEnvironment();
  const { value, sealed } = await stored.readStored(db);
  return {
    ...(server ? describeUrl(server) : { ...value, hasPassword: !!sealed }),
    ...(from && { from }),
    isServerFixed: !!server,
    isSenderFixed: !!(server ?? from),
    hasLinks: !!publicUrl(),
  };
}

async function passwordFor(db: Db, { password, ...values }: Input): Promise<string> {
  if (!values.login) return '';
  const { sealed } = await stored.readStored(db);
  const known = password ?? (sealed ? unseal(sealed, stored.labelOf(values)) : '');
  if (known === undefined) throw invalid('secret_needed', stored.PASSWORD_NEEDED);
  return known;
}

function demandWhole({ host, from }: stored.Values): void {
  if (!host) throw invalid('invalid_request', 'Give the mail server’s name.');
  if (!from && !mailEnvironment().from) throw invalid('invalid_request', 'Give a sender.');
}

const inWords = ({ isOn, host, port, security, login, from }: stored.Values) => ({
  ...{ 'Sends mail': isOn, Server: host, Port: port },
  ...{ Security: security, Login: login, Sender: from },
});

/** For administrators only: whoever chooses the server can read everybody's reset links. */
export async function saveMailSettings(db: Db, actor: Actor, input: Input, now: Date) {
  demandAdmin(actor);
  if (mailEnvironment().server)
    throw conflict('set_by_environment', 'SMTP_URL sets the mail server. Change it there.');
  const { isOn, host, port, security, login, from } = input;
  const value = { isOn, host, port, security, login, from };
  if (isOn) demandWhole(value);
  await db.transaction(async (trx) => {
    await trx.raw('lock table mail_settings in share row exclusive mode');
    const was = await stored.readStored(trx);
    const password = await passwordFor(trx, input);
    const sealed = password ? sealOrRefuse(password, stored.labelOf(value)) : null;
    await trx('mailSettings')
      .insert({ value: JSON.stringify(value), sealed })
      .onConflict('onlyRow')
      .merge();
    const isSame = was.sealed && unseal(was.sealed, stored.labelOf(was.value)) === password;
    await auditChange(
      trx,
      actor,
      { act: 'mail_settings.changed', subject: { name: 'Mail out' } },
      { ...inWords(was.value), Password: was.sealed && 'Set' },
      { ...inWords(value), Password: sealed && (isSame ? 'Set' : UNRECORDED) },
    );
  });
  await resumeStalled(db, now);
  return describeMailSettings(db, actor);
}

async function serverToTry(db: Db, given: Input | undefined): Promise<MailServer> {
  const { server, from } = mailEnvironment();
  if (server) return server;
  const input = given ?? (await stored.readStored(db)).value;
  demandWhole(input);
  return stored.serverOf({ ...input, from: from ?? input.from }, await passwordFor(db, input));
}

export async function testMail(db: Db, actor: Actor, input: z.output<typeof MailTest>, now: Date) {
  demandAdmin(actor);
  const address = input.to ?? (await db('people').where({ id: actor.id }).pluck('email'))[0];
  if (!address) throw invalid('test_failed', 'Say where the test should go: you have no address.');
  const server = await serverToTry(db, input.settings);
  const text = `${actor.name} is trying Espalier’s mail settings, and they work.`;
  const mail = {
    to: [{ name: '', address }],
    cc: [],
    bcc: [],
    subject: 'A test from Espalier',
    text,
  };
  const key = `test ${randomUUID()}`;
  const messageId = messageIdFor(key, server.from);
  const error = await sendNow(server, mail, messageId).then(
    () => null,
    (failure: Error) => failure.message,
  );
  await db('outgoingMail').insert({
    ...{ key, kind: 'test', messageId, ...summaryOf(mail), attempts: 1, error },
    ...(error ? { status: 'failed' } : { status: 'sent', sentAt: now }),
  });
  if (error) throw invalid('test_failed', error);
  return { findings: [`The mail server took a mail for ${address}.`] };
}
