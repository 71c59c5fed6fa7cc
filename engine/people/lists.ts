import type { Knex } from 'knex';
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { pick } from '../collections.js';
import { byExample } from '../filters/columns.js';
import { unitsAround } from '../organisation/units.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage } from '../store/paging.js';
import {
  type Kind,
  Names,
  Particulars,
  type PeopleFilter,
  type PeopleQuery,
  type PersonView,
} from './schemas.js';
import { IN_SERVICE, isColleague, isManaged, isSeen } from './sight.js';

export type PersonRow = Required<PersonView> & { isSeen: boolean; isManaged: boolean };

const KINDS: Record<NonNullable<PeopleFilter['view']>, Kind[]> = {
  all: ['person', 'company', 'department'],
  colleagues: ['person'],
  users: ['person'],
  people: ['person'],
  companies: ['company'],
  departments: ['department'],
  units: ['company', 'department'],
};

export const PHOTO_ID = '(select id from photos where person_id = people.id) as photo_id';

const RELATED = `${PHOTO_ID},
  (select name from people above where above.id = people.manager_id) as manager_name,
  (select name from people above where above.id = people.parent_id) as parent_name,
  array(
    select r.name from grants g join roles r on r.id = g.role_id
     where g.person_id = people.id and g.area_id is null order by r.name
  ) as roles`;

const SEARCHED = `concat_ws(' ', job_title, email, array_to_string(tags, ' '), (
  select string_agg(part.value, ' ')
    from jsonb_array_elements(contacts) contact, jsonb_each_text(contact.value) part
))`;

/** Whole rows, of which `shown` keeps what the actor may see. */
export const peopleFor = (db: Db, actor: Actor) =>
  db('people').select(
    'people.*',
    db.raw(RELATED),
    db.raw('? as is_seen, ? as is_managed', [isSeen(db, actor), isManaged(db, actor)]),
  );

const NAMES = Names.keyof().options;
const PARTICULARS = Particulars.keyof().options;

function shown(row: PersonRow, wantsDetails = false): PersonView {
  if (row.isManaged) return row;
  return { ...pick(row, NAMES), ...(wantsDetails && row.isSeen && pick(row, PARTICULARS)) };
}

/** A filter on a field matches only those of whom the actor may see that field. */
export function filterPeople(db: Db, actor: Actor, filter: PeopleFilter): Knex.QueryBuilder {
  const { view, q, text = '', tag, areaId, parentId, managerId, hidden, disabled } = filter;
  const [seen, managed] = [isSeen(db, actor), isManaged(db, actor)];
  const people = peopleFor(db, actor)
    .whereIn('kind', view ? KINDS[view] : ['person', 'company'])
    .where((either) => either.where(managed).orWhere(IN_SERVICE));

  if (hidden !== undefined || !disabled) people.where({ isHidden: hidden ?? false });
  if (disabled !== undefined) people.where({ isDisabled: disabled });
  if (view === 'colleagues') people.where(isColleague(db, actor)).whereNot({ id: actor.id });
  if (view === 'users') people.where(managed).whereNotNull('login');

  if (tag || areaId || parentId || managerId) people.where(seen);
  if (tag) people.whereRaw('lower(?) in (select lower(unnest(tags)))', [tag]);
  if (areaId) people.where({ areaId: areaId === 'none' ? null : areaId });
  if (parentId) people.where({ parentId });
  if (managerId) people.where({ managerId });

  people.where(byExample(db, actor, 'people', filter));
  if (q) people.whereILike('name', containing(q));
  if (text.trim()) {
    people.whereRaw(
      `concat_ws(' ', name, case when ? then ${SEARCHED} end, case when ? then login end)
       ilike all (?)`,
      [seen, managed, text.trim().split(/\s+/).map(containing)],
    );
  }
  return people;
}

export const BY_NAME = { table: 'people', column: 'name' };

export async function listPeople(db: Db, actor: Actor, query: z.output<typeof PeopleQuery>) {
  const page = await fetchPage<PersonRow>(filterPeople(db, actor, query), BY_NAME, query);
  return { ...page, items: page.items.map((row) => shown(row, query.details)) };
}

export async function personRow(db: Db, actor: Actor, id: string): Promise<PersonRow> {
  const row: PersonRow | undefined = await peopleFor(db, actor).first().where({ id });
  if (!row) throw missing('person');
  return row;
}

export async function describePerson(db: Db, actor: Actor, id: string) {
  const row = await personRow(db, actor, id);
  return {
    ...shown(row, true),
    within: row.isSeen ? await unitsAround(db, id) : [],
    can: { see: row.isSeen, editContacts: row.isManaged || id === actor.id, manage: row.isManaged },
  };
}

/** The tags that are most used on those whom the actor sees. */
export async function listPeopleTags(db: Db, actor: Actor, q = '') {
  const items: string[] = await db('people')
    .joinRaw('cross join unnest(tags) tag')
    .whereILike('tag', containing(q))
    .where(isSeen(db, actor))
    .where((either) => either.where(isManaged(db, actor)).orWhere(IN_SERVICE))
    .groupBy('tag')
    .orderByRaw('count(*) desc, tag')
    .limit(100)
    .pluck('tag');
  return { items, next: null };
}
