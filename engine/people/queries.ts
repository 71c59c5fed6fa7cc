import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { Person } from './model.js';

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

/** The names, by id, of those who are disabled. */
export async function disabledAmong(db: Db, ids: string[]): Promise<Map<string, string>> {
  const people: Pick<Person, 'id' | 'name'>[] = !ids.length
    ? []
    : await db('people').select('id', 'name').whereRaw('is_disabled and id = any(?)', [ids]);
  return new Map(people.map(({ id, name }) => [id, name]));
}

/** For those who are to be given work. */
export async function demandAssignable(db: Db, ids: string[]): Promise<void> {
  await demandPeople(db, ids);
  const [name] = (await disabledAmong(db, ids)).values();
  if (name) throw invalid('disabled_person', `${name} is disabled. Choose somebody else.`);
}
