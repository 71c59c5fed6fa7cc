import type { Period, Unavailable } from '../load/rule.js';
import type { Db } from '../store/connection.js';
import type { StoredEvent } from './model.js';
import { eventsBetween, presentAt } from './store.js';
import { type Occurrence, occurrencesIn } from './time/series.js';
import { DAY_MS, dayOf, MINUTE_MS, startOfDay, wallOf } from './time/wall.js';
import { instantOf, wallAt } from './time/zones.js';

/** The minutes of each day that these take. Where they overlap, the time counts once. */
export function timeTaken(occurrences: Occurrence[], zone: string): Unavailable[] {
  const taken: Unavailable[] = [];
  let reached = -Infinity;
  for (const { start, end } of occurrences.toSorted((a, b) => a.start - b.start)) {
    for (reached = Math.max(reached, start); reached < end;) {
      const today = startOfDay(wallAt(reached, zone));
      const midnight = Math.max(instantOf(today + DAY_MS, zone), reached + MINUTE_MS);
      const until = Math.min(end, midnight);
      const minutes = Math.round((until - reached) / MINUTE_MS);
      taken.push({ from: dayOf(today), to: dayOf(today), minutes });
      reached = until;
    }
  }
  return taken;
}

/** What events that are marked as unavailable take of these people's days, which lie in `zone`. */
export async function takenByEvents(db: Db, personIds: string[], period: Period, zone: string) {
  const from = instantOf(wallOf(period.from), zone);
  const to = instantOf(wallOf(period.to) + DAY_MS, zone);
  const events: StoredEvent[] = await eventsBetween(db, personIds, from, to).where({
    isUnavailable: true,
  });
  const byPerson = new Map(personIds.map((id) => [id, [] as Occurrence[][]]));
  for (const event of events) {
    const occurrences = occurrencesIn(event.series, from, to, zone);
    for (const { id } of presentAt(event)) byPerson.get(id)?.push(occurrences);
  }
  return [...byPerson].flatMap(([personId, lists]) =>
    timeTaken(lists.flat(), zone).map((each) => ({ ...each, personId })),
  );
}
