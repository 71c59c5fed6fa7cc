import { type Actor, refusalFor } from '../access/rule.js';
import { NAMES_AROUND } from '../organisation/units.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type Page } from '../store/paging.js';
import { BY_NAME, filterPeople, personRow, type PersonRow } from './lists.js';
import type { Photo } from './photos.js';
import type { PeopleFilter } from './schemas.js';
import { isSeen } from './sight.js';
import { fileNameFor, writeCard } from './vcard.js';

/** So many photos are in memory at a time. */
const BATCH = 50;

async function cardsOf(db: Db, people: PersonRow[]): Promise<string> {
  const ids = people.map(({ id }) => id);
  const photos = await db<Photo>('photos').whereIn('personId', ids);
  const places: { id: string; within: string[] }[] = await db('people')
    .select('id', db.raw(`${NAMES_AROUND} as within`))
    .whereIn('id', ids);
  const cardOf = (person: PersonRow) =>
    writeCard({
      ...person,
      within: places.find(({ id }) => id === person.id)?.within ?? [],
      photo: photos.find(({ personId }) => personId === person.id),
    });
  return people.map(cardOf).join('');
}

export async function exportCard(db: Db, actor: Actor, id: string) {
  const person = await personRow(db, actor, id);
  if (!person.isSeen) throw refusalFor('people.read');
  return { fileName: fileNameFor(person.name), text: await cardsOf(db, [person]) };
}

/** Those of a list whose contact details the actor may see. */
export async function* exportCards(db: Db, actor: Actor, filter: PeopleFilter) {
  let cursor: string | undefined;
  do {
    const people = filterPeople(db, actor, filter).where(isSeen(db, actor));
    const page: Page<PersonRow> = await fetchPage(people, BY_NAME, { limit: BATCH, cursor });
    yield await cardsOf(db, page.items);
    cursor = page.next ?? undefined;
  } while (cursor);
}
