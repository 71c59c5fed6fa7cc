import type { z } from 'zod';
import { type Actor, can } from '../access/rule.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage } from '../store/paging.js';
import { Person } from './model.js';
import type { PeopleQuery, PersonView } from './schemas.js';

export function listPeople(db: Db, actor: Actor, query: z.output<typeof PeopleQuery>) {
  const people = db('people').select('id', 'name', 'kind', 'isSample');
  if (can(actor, 'people.manage')) {
    const roles = db.raw(`array(
      select r.name from grants g join roles r on r.id = g.role_id
       where g.person_id = people.id and g.area_id is null order by r.name
    ) as roles`);
    const managerName = db.raw(
      '(select name from people above where above.id = people.manager_id) as manager_name',
    );
    people.select('login', 'email', 'isAdmin', 'hourlyCost', 'managerId', managerName, roles);
  }
  if (query.q) people.whereILike('name', containing(query.q));
  return fetchPage<PersonView>(people, { table: 'people', column: 'name' }, query);
}

/** Gives a function from an id to `{id, name}`, or to null for nobody and for a removed person. */
export async function nameFinder(db: Db, ids: (string | null)[]) {
  const wanted = [...new Set(ids)].filter((id) => id !== null);
  const people = wanted.length ? await Person.query(db).select('id', 'name').findByIds(wanted) : [];
  const names = new Map<string | null, { id: string; name: string }>(
    people.map(({ id, name }) => [id, { id, name }]),
  );
  return (id: string | null) => names.get(id) ?? null;
}

export async function demandPeople(db: Db, ids: string[]): Promise<void> {
  const named = await nameFinder(db, ids);
  const unknown = ids.find((id) => !named(id));
  if (unknown) throw invalid('unknown_person', `There is no person with the id ${unknown}.`);
}

/** For those who are to be given work. */
export async function demandAssignable(db: Db, ids: string[]): Promise<void> {
  await demandPeople(db, ids);
  const person =
    ids.length && (await Person.query(db).findByIds(ids).findOne({ isDisabled: true }));
  if (person) throw invalid('disabled_person', `${person.name} is disabled. Choose somebody else.`);
}
