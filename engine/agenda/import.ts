/** Brings a person's events into line with a calendar. An event is known by its UID. */
import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { followEvent, handOver } from '../meetings/follow.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { dropEvents } from './commands.js';
import { type Calendar, type Entry, hashOf, readCalendar, withInstances } from './ical/read.js';
import { announce } from './invitations.js';
import type { AgendaEvent, StoredEvent } from './model.js';
import { zoneOf } from './sight.js';
import { eventsOf, holdAgenda, saveEvents } from './store.js';
import { nextOccurrence, overridden } from './time/series.js';

export interface Target {
  ownerId: string;
  /** Then the calendar is the whole truth: what it lacks is removed. */
  calendarId?: string;
  isPrivate?: boolean;
}

/** Null if it is to go, and `had` itself if it stays as it is. */
function merged(entry: Entry, had: StoredEvent | undefined, target: Target): AgendaEvent | null {
  const { uid, sequence, organiser, instances } = entry;
  const traits = { ...entry.traits, isPrivate: entry.traits.isPrivate || !!target.isPrivate };
  const source = { sequence, hash: hashOf([entry.content, instances, traits]) };
  const { ownerId, calendarId = null } = target;
  if (!had) {
    const fresh = { id: randomUUID(), ownerId, calendarId, uid, sequence, guests: [] };
    return entry.content && { ...fresh, ...entry.content, ...traits, organiser, source };
  }
  if (had.source?.hash === source.hash) return had;
  if (calendarId)
    return entry.content && { ...had, ...entry.content, ...traits, organiser, source, sequence };
  if (!had.source || sequence < had.source.sequence) return had;

  const content = instances ? withInstances(had, instances) : entry.content;
  if (!content || !nextOccurrence(content.series, -Infinity)) return null;
  if (content.series.skipped.length + overridden(content.series).length > LIMITS.eventExceptions)
    return had;
  // The rest is the person's own to choose, and a file never makes public what they have hidden.
  return {
    ...{ ...had, ...content, isPrivate: had.isPrivate || traits.isPrivate },
    ...{
      sequence: had.sequence + 1,
      source: instances ? { ...had.source, hash: source.hash } : source,
    },
  };
}

export async function takeCalendar(trx: Db, calendar: Calendar, target: Target, now: Date) {
  const { ownerId, calendarId = null } = target;
  await holdAgenda(trx, ownerId);
  const uids = [...calendar.entries.map(({ uid }) => uid), ...calendar.unread];
  const present: StoredEvent[] = await eventsOf(trx, [ownerId]).whereRaw(
    '(uid = any(?) and calendar_id is null or calendar_id = ?)',
    [uids, calendarId],
  );
  const isOurs = (event: StoredEvent) =>
    event.ownerId === ownerId && event.calendarId === calendarId;
  const ours = new Map(present.filter(isOurs).map((event) => [event.uid, event]));
  // Such as an invitation from Espalier that comes back by way of the person's own calendar.
  const elsewhere = new Set(present.filter((event) => !isOurs(event)).map(({ uid }) => uid));

  const added: AgendaEvent[] = [];
  const changed: [StoredEvent, StoredEvent][] = [];
  const listed = new Set(uids.filter((uid) => !elsewhere.has(uid)));
  const gone = calendarId ? [...ours.values()].filter(({ uid }) => !listed.has(uid)) : [];
  let unchanged = 0;
  for (const entry of calendar.entries) {
    const had = ours.get(entry.uid);
    const event =
      elsewhere.has(entry.uid) && (calendarId || !had) ? had : merged(entry, had, target);
    if (event === had) unchanged++;
    else if (event && had) changed.push([had, { ...had, ...event, changedAt: now.toISOString() }]);
    else if (event) added.push(event);
    else if (had) gone.push(had);
  }
  await dropEvents(trx, gone, now);
  await saveEvents(
    trx,
    added,
    changed.map(([, event]) => event),
    now,
  );
  const withMeetings = new Set<string>(
    await trx('meetings')
      .whereRaw('event_id = any(?)', [changed.map(([{ id }]) => id)])
      .pluck('event_id'),
  );
  for (const [was, event] of changed) {
    if (was.attendees.length || was.guests.length) await announce(trx, { was, event }, now);
    if (!withMeetings.has(was.id)) continue;
    await handOver(trx, was, event);
    await followEvent(trx, event, now);
  }
  const { warnings } = calendar;
  return {
    created: added.length,
    updated: changed.length,
    unchanged,
    removed: gone.length,
    warnings,
  };
}

export async function importCalendar(
  db: Db,
  actor: Actor,
  bytes: Buffer,
  isPrivate: boolean,
  now: Date,
) {
  const calendar = await readCalendar(bytes, await zoneOf(db, actor.id));
  if (!['', 'PUBLISH', 'REQUEST', 'CANCEL'].includes(calendar.method))
    throw invalid(
      'not_events',
      'This file answers or amends an invitation, and holds no events to import.',
    );
  if (!calendar.entries.length && calendar.unread.length)
    throw invalid('no_readable_event', `No event could be read. ${calendar.warnings[0]}`, {
      warnings: calendar.warnings,
    });
  return db.transaction((trx) =>
    takeCalendar(trx, calendar, { ownerId: actor.id, isPrivate }, now),
  );
}
