/** A meeting keeps up with its event for as long as that has its occurrence. */
import type { StoredEvent } from '../agenda/model.js';
import { everybodyAt } from '../agenda/store.js';
import {
  hasKey,
  keysOf,
  occurrenceAt,
  recurs,
  type Series,
  timesOf,
  wordsAt,
} from '../agenda/time/series.js';
import { DAY_MS, startOfDay, type Wall, wallOf, wallText } from '../agenda/time/wall.js';
import type { Db } from '../store/connection.js';

const meetingsOf = (
  db: Db,
  eventId: string,
): Promise<{ id: string; occurrence: string; at: string }[]> =>
  db('meetings').select('id', 'occurrence', 'at').where({ eventId });

export function factsAt(event: StoredEvent, key: Wall) {
  const occurrence = occurrenceAt(event.series, key);
  const [{ title, place }, { allDay, start }] = [wordsAt(event, key), timesOf(occurrence)];
  return { title, place, at: new Date(occurrence.start), day: allDay ? start : null };
}

export async function setPeople(trx: Db, meetingId: string, event: StoredEvent): Promise<void> {
  const guests = event.guests.filter(({ answer }) => answer !== 'declined');
  await trx('meetings')
    .where({ id: meetingId })
    .update({ guests: JSON.stringify(guests) });
  await trx('meetingPeople').where({ meetingId }).delete();
  const ids = new Set(everybodyAt(event));
  await trx('meetingPeople').insert([...ids].map((personId) => ({ meetingId, personId })));
}

/** The key in `series` of the occurrence that was at `key` and has gone about `shift` further. */
function keyAfter(series: Series, was: Series, key: Wall, shift: number): Wall | undefined {
  if (!recurs(series) && !recurs(was)) return series.start;
  const day = startOfDay(key + shift);
  const keys = keysOf(series, day, day + DAY_MS - 1);
  return keys.find((each) => each === key + shift) ?? keys[0];
}

/** For when all occurrences of `was` have become those of `event`. With no `shift`, they keep their days. */
export async function handOver(
  trx: Db,
  was: StoredEvent,
  event: StoredEvent,
  shift = 0,
): Promise<void> {
  for (const { id, occurrence } of await meetingsOf(trx, was.id)) {
    const key = wallOf(occurrence);
    if (!hasKey(was.series, key)) continue;
    const to = keyAfter(event.series, was.series, key, shift);
    const link =
      to === undefined ? { eventId: null } : { eventId: event.id, occurrence: wallText(to) };
    await trx('meetings').where({ id }).update(link);
  }
}

/** A series' meetings that are over keep their time and their people, since they are a record. */
export async function followEvent(trx: Db, event: StoredEvent, now: Date): Promise<void> {
  await trx('meetings').where({ eventId: event.id }).update({ isPrivate: event.isPrivate });
  for (const { id, occurrence, at } of await meetingsOf(trx, event.id)) {
    const key = wallOf(occurrence);
    const isOver = recurs(event.series) && Date.parse(at) + DAY_MS < now.getTime();
    if (isOver || !hasKey(event.series, key)) continue;
    await trx('meetings').where({ id }).update(factsAt(event, key));
    await setPeople(trx, id, event);
  }
}
