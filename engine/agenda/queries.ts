import { setImmediate as breathe } from 'node:timers/promises';
import type { Actor } from '../access/rule.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { StoredEvent } from './model.js';
import type { AgendaQuery, OccurrenceView } from './schemas.js';
import * as sight from './sight.js';
import { eventsBetween, presentAt } from './store.js';
import * as time from './time/series.js';
import { basicText, DAY_MS, type Wall, wallOf, wallText } from './time/wall.js';
import { lastDayOf, ruleInWords } from './time/words.js';
import { nameOf } from './time/zones.js';

const FIRST_SLICE_MS = 45 * DAY_MS;
const LONGEST_SLICE_MS = 3_000 * DAY_MS;

const BUSY = {
  ...{ eventId: null, occurrence: null, title: 'Busy', place: '', type: null },
  ...{ isPrivate: false, recurs: false, canEdit: false, answer: null },
};

interface Found {
  event: StoredEvent;
  occurrence: time.Occurrence;
  /** Its start, or the period's if that is later. */
  at: number;
}

/** Takes the period a slice at a time, so that a page of a long one costs no more than a short one. */
async function firstOccurrences(
  events: StoredEvent[],
  { from, to, zone }: Awaited<ReturnType<typeof sight.periodOf>>,
  resumeAt: number,
  wanted: number,
): Promise<Found[]> {
  const bounded = events.map((event) => ({ event, bounds: time.boundsOf(event.series) }));
  let found: Found[] = [];
  for (let [start, step] = [resumeAt, FIRST_SLICE_MS]; start < to && found.length < wanted;) {
    const end = Math.min(to, start + step);
    const slice = bounded
      .filter(({ bounds: [first, last] }) => first < end && (last ?? end) > start)
      .flatMap(({ event }) =>
        time
          .occurrencesIn(event.series, start, end, zone)
          .map((occurrence) => ({ event, occurrence, at: Math.max(occurrence.start, from) })),
      )
      .filter(({ at }) => at >= start);
    found = found.concat(slice.sort((a, b) => a.at - b.at));
    start = end;
    if (slice.length < wanted / 4) step = Math.min(2 * step, LONGEST_SLICE_MS);
    await breathe();
  }
  return found;
}

export async function listAgenda(db: Db, actor: Actor, query: AgendaQuery) {
  const period = await sight.periodOf(db, actor, query);
  const asked = new Set(await sight.peopleAskedFor(db, actor, query));
  const [resumeAt = period.from, skip = 0] = query.cursor?.split('_').map(Number) ?? [];
  const start = Math.min(Math.max(resumeAt, period.from), period.to);
  const stored: StoredEvent[] = await eventsBetween(db, [...asked], start, period.to).orderBy('id');
  const peopleAt = (event: StoredEvent) => presentAt(event).filter(({ id }) => asked.has(id));
  // What one has declined stays in one's own agenda, so that one can think again.
  const events = stored.filter(
    (event) => peopleAt(event).length || (asked.size === 1 && asked.has(actor.id)),
  );
  const sees = await sight.sightOf(db, actor, events);
  const found = await firstOccurrences(events, period, start, skip + query.limit + 1);
  const items = found
    .slice(skip, skip + query.limit)
    .map(({ event, occurrence }): OccurrenceView => {
      const common = { ...time.timesOf(occurrence), people: peopleAt(event) };
      if (!sees(event)) return { ...common, ...BUSY };
      return {
        ...{ ...common, ...time.wordsAt(event, occurrence.key) },
        ...{ eventId: event.id, occurrence: wallText(occurrence.key), type: event.type },
        ...{ isPrivate: event.isPrivate, recurs: time.recurs(event.series) },
        ...{ canEdit: sight.canEdit(event, actor), answer: sight.answerOf(event, actor) },
      };
    });
  const following = found[skip + query.limit];
  const before = following && skip + query.limit - found.findIndex(({ at }) => at === following.at);
  return { items, next: following ? `${following.at}_${before}` : null };
}

/** The key of an occurrence that exists. Unless one is named, it is the first from `from` on. */
export function demandKey({ series }: StoredEvent, occurrence?: string, from = -Infinity): Wall {
  const first = () =>
    (time.nextOccurrence(series, from) ?? time.nextOccurrence(series, -Infinity))?.key;
  const key = occurrence ? wallOf(occurrence) : first();
  if (key === undefined || !time.hasKey(series, key)) throw missing('occurrence of this event');
  return key;
}

function ruleText(series: time.Series): string | null {
  const [{ rule }, last] = [series, lastDayOf(series)];
  const end = rule?.count
    ? `;COUNT=${rule.count}`
    : last
      ? `;UNTIL=${basicText(last).slice(0, 8)}`
      : '';
  return rule && rule.pattern + end;
}

export async function readEvent(
  db: Db,
  actor: Actor,
  id: string,
  occurrence: string | undefined,
  now: Date,
) {
  const event = await sight.demandEvent(db, actor, id);
  const { series } = event;
  const key = demandKey(event, occurrence, now.getTime());
  const [calendar]: string[] = await db('outsideCalendars')
    .where({ id: event.calendarId, personId: actor.id })
    .pluck('name');
  return {
    ...{ ...event, ...time.wordsAt(event, key), ...time.timesOf(time.occurrenceAt(series, key)) },
    ...{ occurrence: wallText(key), timeZone: nameOf(series.zone), calendar: calendar ?? null },
    ...{ recurs: time.recurs(series), rule: ruleText(series), ruleInWords: ruleInWords(series) },
    ...{ answer: sight.answerOf(event, actor), canEdit: sight.canEdit(event, actor) },
    takesPart: sight.takesPart(event, actor),
  };
}
