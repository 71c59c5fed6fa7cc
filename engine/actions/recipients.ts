import { z } from 'zod';
import { shortened } from '../definitions/dialects/foreign.js';
import { addressIn } from '../mail/addresses.js';
import type { Recipient } from '../mail/outbox.js';
import { hasMailServer } from '../mail/send.js';
import type { Person } from '../people/model.js';
import type { Db } from '../store/connection.js';
import { ActionFailure } from './outcome.js';

export { addressIn };

export const entriesIn = (list: string): string[] =>
  (list.match(/(?:"[^"]*"|[^,;\n])+/g) ?? []).map((entry) => entry.trim()).filter(Boolean);

export const badRecipient = (message: string) => new ActionFailure('mail_recipient', message);

function personNamed(db: Db, processId: string, entry: string) {
  type Row = Pick<Person, 'name' | 'email' | 'isDisabled'>;
  const people = db('people').first<Row | undefined>('name', 'email', 'isDisabled');
  const starter = db('processes').where({ id: processId }).select('starterId');
  if (entry === 'starter') return people.whereIn('id', starter);
  if (entry === 'starter-manager') {
    return people.whereIn('id', db('people').whereIn('id', starter).select('managerId'));
  }
  if (z.guid().safeParse(entry).success) return people.where({ id: entry });
  return people.whereRaw('lower(login) = lower(?)', [entry]);
}

/** A mailbox that somebody enabled shares still gets its mail. */
async function isOfDisabled(db: Db, { address }: Recipient): Promise<boolean> {
  const owners = await db('people')
    .whereRaw('lower(email) = lower(?)', [address])
    .select('isDisabled');
  return owners.length > 0 && owners.every((owner) => owner.isDisabled);
}

/**
 * An entry is an address, a login, a person's id, `starter` or `starter-manager`. Gives null for
 * somebody who is disabled.
 */
export async function findRecipient(
  db: Db,
  processId: string,
  entry: string,
): Promise<Recipient | null> {
  const given = addressIn(entry);
  if (given) return (await isOfDisabled(db, given)) ? null : given;
  const person = await personNamed(db, processId, entry);
  if (!person)
    throw badRecipient(`“${shortened(entry)}” is no mail address, and names nobody here.`);
  if (person.isDisabled) return null;
  if (!person.email && (await hasMailServer(db))) {
    throw badRecipient(`${person.name} has no mail address. Add one under People.`);
  }
  return { name: person.name, address: person.email ?? '' };
}
