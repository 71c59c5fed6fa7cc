/** A forgotten password, set again through a mailed link. */
import { type Actor, demand } from '../access/rule.js';
import { hasMailServer, sendUnkept } from '../mail/send.js';
import { NotSent } from '../mail/transport.js';
import { Person } from '../people/model.js';
import { conflict, invalid, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { voiceOf } from '../words/voice.js';
import { usesLocalPassword } from './check-password.js';
import { type Attempt, holdEnabled } from './credentials.js';
import { hashPassword } from './passwords.js';
import { linkTo, publicUrl } from './public-url.js';
import { demandGoodPassword, storePassword } from './set-password.js';
import { count, forgiveLogin } from './throttle.js';
import { issueTicket, readTicket, TICKET_MINUTES, useTicket } from './tickets.js';

export const canReset = async (db: Db) => !!publicUrl() && (await hasMailServer(db));

const mailTo = (db: Db, name: string, address: string, subject: string, ...paragraphs: string[]) =>
  sendUnkept(db, {
    to: [{ name, address }],
    cc: [],
    bcc: [],
    subject,
    text: paragraphs.join('\n\n'),
  });

async function mailLink(db: Db, person: Person, now: Date): Promise<void> {
  const { id, name, login, email } = person;
  if (!login || !email || !(await usesLocalPassword(db, person))) return;
  try {
    await count(db, 'resetMail', id);
  } catch (error) {
    if (error instanceof Refusal) return;
    throw error;
  }
  const secret = await db.transaction(
    async (trx) =>
      (await holdEnabled(trx, id)) &&
      issueTicket(trx, 'reset', { personId: id, content: { email } }, now),
  );
  if (!secret) return;
  const { said } = await voiceOf(db, id);
  await mailTo(
    db,
    name,
    email,
    said('Choose a new password for Espalier'),
    said(
      `Somebody asked for a new password for the login ${login}. This link works once, for ${TICKET_MINUTES.reset} minutes:`,
    ),
    // A browser sends what follows # to no server, so it stays out of proxies' logs.
    linkTo(`/reset-password#${secret}`),
    said('If that wasn’t you, do nothing. Your password stays as it is.'),
  );
}

/** Answers before it looks anybody up, so that not even its speed tells which accounts exist. */
export async function requestReset(
  db: Db,
  who: string,
  { address, now }: Attempt,
  onFailure: (error: unknown) => void,
) {
  if (!(await canReset(db)))
    throw conflict(
      'reset_unavailable',
      'This Espalier can’t mail links. Ask an administrator for a new password.',
    );
  await count(db, 'resetRequest', address);
  const mailAll = async () => {
    const people = await Person.query(db).whereRaw('lower(?) in (lower(login), lower(email))', [
      who,
    ]);
    for (const person of people) await mailLink(db, person, now);
  };
  mailAll().catch(onFailure);
  return {};
}

const deadLink = () =>
  invalid('dead_link', 'This link has been used, or is too old. Ask for a new one.');

/** It signs nobody in, so a second factor still stands between the mailbox and the account. */
export async function resetPassword(db: Db, secret: string, password: string, now: Date) {
  const ticket = await readTicket(db, 'reset', secret, now);
  const person = ticket?.personId && (await Person.query(db).findById(ticket.personId));
  if (!person || !person.login || person.email !== ticket.content.email) throw deadLink();
  await demandGoodPassword(db, person, password);
  const hash = await hashPassword(password);
  await db.transaction(async (trx) => {
    if (!(await holdEnabled(trx, person.id))) throw deadLink();
    if (!(await useTicket(trx, 'reset', secret, now))) throw deadLink();
    await storePassword(trx, person.id, hash);
  });
  await forgiveLogin(db, person.login);
  return { login: person.login };
}

export async function testResetMail(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const { name, email } = await Person.query(db).findById(actor.id).throwIfNotFound();
  if (!(await hasMailServer(db)))
    throw invalid(
      'test_failed',
      'Set a mail server under Settings, or SMTP_URL, so that links can be mailed.',
    );
  if (!email) throw invalid('test_failed', 'Give yourself a mail address under People first.');
  const text = `Links for forgotten passwords will lead to ${linkTo('/')}`;
  await mailTo(db, name, email, 'A test from Espalier', text).catch((error: unknown) => {
    throw error instanceof NotSent ? invalid('test_failed', error.message) : error;
  });
  return { findings: [`The mail server took a mail for ${email}.`, text] };
}
