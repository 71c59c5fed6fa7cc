/** Reads and writes the rows of events. */
import { pick } from '../collections.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import { Writes } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { nudge, tell } from '../store/signals.js';
import type { AgendaEvent, StoredEvent } from './model.js';
import { boundsOf, nextOccurrence } from './time/series.js';
import { MINUTE_MS } from './time/wall.js';

const PEOPLE = `
  (select json_build_object('id', p.id, 'name', p.name, 'email', p.email)
     from people p where p.id = events.owner_id) as owner,
  (select coalesce(json_agg(json_build_object(
            'id', p.id, 'name', p.name, 'email', p.email, 'answer', a.answer) order by p.name, p.id), '[]')
     from attendees a join people p on p.id = a.person_id where a.event_id = events.id) as attendees`;

/** Gives `StoredEvent`s. */
export const events = (db: Db) => db('events').select('events.*', db.raw(PEOPLE));

/** Those that these people own or are invited to. */
export const eventsOf = (db: Db, ids: string[]) =>
  events(db).whereRaw(
    `events.id in (select id from events where owner_id = any(:ids)
                   union select event_id from attendees where person_id = any(:ids))`,
    { ids },
  );

export const eventsBetween = (db: Db, ids: string[], from: number, to: number) =>
  eventsOf(db, ids).whereRaw('first_at < ? and (last_at is null or last_at > ?)', [
    new Date(to),
    new Date(from),
  ]);

/** The owner, and the attendees who haven't declined. */
export const presentAt = ({ owner, attendees }: StoredEvent) => [
  owner,
  ...attendees.filter(({ answer }) => answer !== 'declined'),
];

export const everybodyAt = ({ ownerId, attendees }: StoredEvent): string[] => [
  ownerId,
  ...attendees.map(({ id }) => id),
];

/** The first time after `now` at which somebody is to be reminded of it. */
export function nextReminder({ series, reminderMinutes }: AgendaEvent, now: Date): Date | null {
  if (reminderMinutes === null) return null;
  const lead = reminderMinutes * MINUTE_MS;
  const next = nextOccurrence(series, now.getTime() + lead + 1);
  return next ? new Date(next.start - lead) : null;
}

const FIELDS = [
  ...(['id', 'ownerId', 'calendarId', 'uid', 'sequence', 'title', 'description', 'place'] as const),
  ...(['type', 'isPrivate', 'isUnavailable', 'reminderMinutes', 'series', 'guests'] as const),
  ...(['organiser', 'source'] as const),
];

function rowOf(event: AgendaEvent, now: Date) {
  const [first, last] = boundsOf(event.series);
  return {
    ...pick(event, FIELDS),
    ...{ firstAt: new Date(first), lastAt: last === null ? null : new Date(last) },
    ...{ remindAt: nextReminder(event, now), changedAt: now },
  };
}

/** Whatever changes a person's events takes turns. */
export async function holdAgenda(trx: Db, personId: string): Promise<void> {
  await trx.raw("select pg_advisory_xact_lock(hashtext('agenda ' || ?))", [personId]);
}

async function demandRoom(trx: Db, ownerId: string): Promise<void> {
  const past = await trx('events').first('id').where({ ownerId }).offset(LIMITS.eventsPerPerson);
  if (!past) return;
  const most = LIMITS.eventsPerPerson.toLocaleString('en');
  throw invalid('too_many_events', `An agenda holds at most ${most} events. Remove some first.`);
}

/** All are one person's, whose agenda the caller holds. */
export async function saveEvents(trx: Db, added: AgendaEvent[], changed: AgendaEvent[], now: Date) {
  const [fresh, rows] = [added.map((it) => rowOf(it, now)), changed.map((it) => rowOf(it, now))];
  const [first] = [...fresh, ...rows];
  if (!first) return;
  const writes = new Writes();
  writes.insert('events', fresh);
  writes.update(
    'events',
    rows,
    Object.keys(first).filter((name) => name !== 'id') as (keyof typeof first)[],
  );
  await writes.flush(trx);
  if (fresh.length) await demandRoom(trx, first.ownerId);
  if ([...fresh, ...rows].some((row) => row.remindAt)) await nudge(trx, 'reminders');
  await tell(trx, [first.ownerId], 'agenda');
}

export async function setAttendees(
  trx: Db,
  eventId: string,
  people: { id: string; answer?: string }[],
) {
  await trx('attendees').where({ eventId }).delete();
  const rows = people.map(({ id, answer = 'pending' }) => ({ eventId, personId: id, answer }));
  if (rows.length) await trx('attendees').insert(rows).onConflict().ignore();
}
