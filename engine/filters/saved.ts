import type { z } from 'zod';
import { type Actor, can } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { conflict, forbidden, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate } from '../store/violations.js';
import { namedInSql } from '../talk/sending.js';
import { byExample } from './columns.js';
import { withClock } from './in-sql.js';
import type { List } from './lists.js';
import type { FilterEdit, NewFilter, SavedFilter } from './schemas.js';

const filtersFor = (db: Db, actor: Actor) =>
  db('savedFilters')
    .select('*', namedInSql(db, 'savedFilters.personId', 'owner'))
    .select(
      db.raw(
        `id in (select filter_id from default_filters where person_id = :me) as is_default,
         json_build_object('edit', person_id = :me, 'remove', person_id = :me or :manages) as can`,
        { me: actor.id, manages: can(actor, 'settings.manage') },
      ),
    )
    .whereRaw('(is_shared or person_id = ?)', [actor.id]);

/** One's own, then those that others share. */
export async function listFilters(db: Db, actor: Actor, list?: List) {
  const items: SavedFilter[] = await filtersFor(db, actor)
    .where(list ? { list } : {})
    .orderByRaw('person_id <> ?, lower(name)', [actor.id]);
  return { items, next: null };
}

async function demandFilter(db: Db, actor: Actor, id: string) {
  const [filter]: SavedFilter[] = await filtersFor(db, actor).where({ id }).forUpdate();
  if (!filter) throw missing('filter');
  return filter;
}

function nameTaken(error: unknown): never {
  if (!isDuplicate(error)) throw error;
  throw conflict('name_taken', 'You have a filter of that name already. Choose another.');
}

async function demandReadable(
  db: Db,
  actor: Actor,
  list: List,
  where: string | undefined,
  now: Date,
) {
  void byExample(db, actor, list, await withClock(db, { where }, now));
}

async function setDefault(trx: Db, personId: string, filter: SavedFilter, isDefault?: boolean) {
  const row = { personId, list: filter.list, filterId: filter.id };
  if (isDefault) await trx('defaultFilters').insert(row).onConflict(['personId', 'list']).merge();
  if (isDefault === false) await trx('defaultFilters').where(row).delete();
}

export function saveFilter(db: Db, actor: Actor, input: z.output<typeof NewFilter>, now: Date) {
  const { isDefault, isShared = false, ...fields } = input;
  return db.transaction(async (trx) => {
    await demandReadable(trx, actor, fields.list, fields.query.where, now);
    const own = await trx('savedFilters').where({ personId: actor.id }).pluck('id');
    if (own.length >= LIMITS.filtersPerPerson) {
      throw invalid(
        'too_many',
        `You can save ${LIMITS.filtersPerPerson} filters. Remove one first.`,
      );
    }
    const [filter] = await trx('savedFilters')
      .insert({ ...fields, isShared, personId: actor.id })
      .returning('*')
      .catch(nameTaken);
    await setDefault(trx, actor.id, filter, isDefault);
    return demandFilter(trx, actor, filter.id);
  });
}

export function editFilter(
  db: Db,
  actor: Actor,
  id: string,
  { isDefault, ...fields }: z.output<typeof FilterEdit>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    const filter = await demandFilter(trx, actor, id);
    if (Object.keys(fields).length) {
      if (!filter.can.edit) throw forbidden('Only its owner may change it. Save a copy instead.');
      await demandReadable(trx, actor, filter.list, fields.query?.where, now);
      await trx('savedFilters').where({ id }).update(fields).catch(nameTaken);
    }
    if (fields.isShared === false) {
      await trx('defaultFilters').where({ filterId: id }).whereNot({ personId: actor.id }).delete();
    }
    await setDefault(trx, actor.id, filter, isDefault);
    return demandFilter(trx, actor, id);
  });
}

export function removeFilter(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    const filter = await demandFilter(trx, actor, id);
    if (!filter.can.remove) throw forbidden('Only its owner or an administrator may remove it.');
    await trx('savedFilters').where({ id }).delete();
    return {};
  });
}
