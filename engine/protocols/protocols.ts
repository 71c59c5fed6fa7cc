/** Named counters. A number exists only as a row of their register, so none is ever skipped. */
import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { type Actor, can, canSomewhere, demand } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { byExample } from '../filters/columns.js';
import type { ByExample } from '../filters/in-sql.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { isDuplicate } from '../store/violations.js';
import { namedInSql } from '../talk/sending.js';
import type { NewProtocol, Protocol, ProtocolEdit, ProtocolNumber, Taking } from './schemas.js';

const manages = (actor: Actor) => can(actor, 'settings.manage');

const protocolsFor = (db: Db, actor: Actor) =>
  db('protocols').whereRaw('(is_open or ?)', [
    manages(actor) || canSomewhere(actor, 'project.create'),
  ]);

async function demandProtocol(db: Db, actor: Actor, id: string, locks = false) {
  const query = protocolsFor(db, actor).where({ id });
  const [protocol]: Protocol[] = await (locks ? query.forUpdate() : query);
  if (!protocol) throw missing('counter');
  return protocol;
}

function nameTaken(error: unknown): never {
  if (!isDuplicate(error)) throw error;
  throw conflict('name_taken', 'A counter has that name already. Choose another.');
}

export const listProtocols = (db: Db, actor: Actor, page: PageQuery) =>
  fetchPage<Protocol>(protocolsFor(db, actor), { table: 'protocols', column: 'name' }, page);

export async function addProtocol(db: Db, actor: Actor, input: z.output<typeof NewProtocol>) {
  demand(actor, 'settings.manage');
  if ((await db('protocols').pluck('id')).length >= LIMITS.protocols) {
    throw invalid('too_many', `There can be ${LIMITS.protocols} counters. Remove an unused one.`);
  }
  const [added] = await db('protocols').insert(input).returning('*').catch(nameTaken);
  return added as Protocol;
}

export async function editProtocol(
  db: Db,
  actor: Actor,
  id: string,
  edit: z.output<typeof ProtocolEdit>,
) {
  demand(actor, 'settings.manage');
  const protocol = await demandProtocol(db, actor, id);
  if (Object.keys(edit).length) await db('protocols').where({ id }).update(edit).catch(nameTaken);
  return { ...protocol, ...edit };
}

export function removeProtocol(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  return db.transaction(async (trx) => {
    await demandProtocol(trx, actor, id, true);
    if (await trx('protocolNumbers').first('id').where({ protocolId: id })) {
      throw conflict('counter_in_use', 'This counter has handed out numbers, so it stays.');
    }
    await trx('protocols').where({ id }).delete();
    return {};
  });
}

export function takeNumber(
  db: Db,
  actor: Actor,
  protocolId: string,
  { subject, id = randomUUID() }: z.output<typeof Taking>,
  now: Date,
): Promise<ProtocolNumber> {
  return db.transaction(async (trx) => {
    const protocol = await demandProtocol(trx, actor, protocolId, true);
    const before = await trx('protocolNumbers').first().where({ id });
    if (before?.personId === actor.id && before.protocolId === protocolId) {
      return { ...before, person: actor };
    }
    if (before) throw conflict('id_taken', 'Another number has that id. Choose another.');

    const last: { year: number; number: number } | undefined = await trx('protocolNumbers')
      .first('year', 'number')
      .where({ protocolId })
      .orderByRaw('year desc, number desc');
    const thisYear = protocol.isYearly ? parseInt((await companyTime(trx, now)).today) : 0;
    // A request from before midnight may get its turn after one from the new year.
    const year = Math.max(thisYear, last?.year ?? 0);
    const number = !last ? protocol.firstNumber : last.year === year ? last.number + 1 : 1;
    const padded = String(number).padStart(protocol.digits, '0');
    const text = `${protocol.prefix}${year ? `${year}/` : ''}${padded}`;
    const taken = { id, number, text, subject, at: now.toISOString() };
    await trx('protocolNumbers').insert({ ...taken, protocolId, year, personId: actor.id });
    return { ...taken, person: actor };
  });
}

/** One's own numbers, the last first. Those who change the settings see all. */
export async function listNumbers(
  db: Db,
  actor: Actor,
  protocolId: string,
  page: PageQuery & ByExample,
) {
  await demandProtocol(db, actor, protocolId);
  const numbers = db('protocolNumbers')
    .select('*', namedInSql(db, 'personId', 'person'))
    .where({ protocolId, ...(!manages(actor) && { personId: actor.id }) });
  numbers.where(byExample(db, actor, 'protocol-numbers', page));
  const order = { table: 'protocolNumbers', column: 'sequence', descending: true };
  return fetchPage<ProtocolNumber>(numbers, order, page);
}
