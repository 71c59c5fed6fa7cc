import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { LIMITS } from '../limits.js';
import { followEvent, handOver } from '../meetings/follow.js';
import { withdraw } from '../notifications/notify.js';
import { demandPeople } from '../people/queries.js';
import { forbidden, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { tell } from '../store/signals.js';
import { refusingBadRules, ruleIn, spanFrom } from './input.js';
import { announce } from './invitations.js';
import type { AgendaEvent, Answer, StoredEvent } from './model.js';
import { demandKey } from './queries.js';
import type { EventEdit, NewEvent, Which } from './schemas.js';
import { answerOf, demandEvent, zoneOf } from './sight.js';
import { events, everybodyAt, holdAgenda, saveEvents, setAttendees } from './store.js';
import { tellOf } from './tell.js';
import {
  type Change,
  editAll,
  editOne,
  inZone,
  repeating,
  splitAt,
  withoutOne,
} from './time/edits.js';
import { nextOccurrence, occurrenceAt, overridden, recurs } from './time/series.js';
import type { Wall } from './time/wall.js';
import { ianaZone } from './time/zones.js';

type Draft = AgendaEvent & { attendees: { id: string; answer?: Answer }[] };

const SERIES_FIELDS = [
  'type',
  'isPrivate',
  'isUnavailable',
  'reminderMinutes',
  'attendeeIds',
  'guests',
  'rule',
  'timeZone',
] as const;

const identity = () => {
  const id = randomUUID();
  return { id, uid: `${randomUUID()}@espalier`, sequence: 0, source: null };
};

/** With what holds for all occurrences alike. Who was invited before keeps their answer. */
async function withTraits(trx: Db, event: Draft, input: Partial<NewEvent>): Promise<Draft> {
  const { attendeeIds, guests: addresses } = input;
  const {
    type = event.type,
    isPrivate = event.isPrivate,
    isUnavailable = event.isUnavailable,
  } = input;
  const { reminderMinutes = event.reminderMinutes } = input;
  await demandPeople(trx, attendeeIds ?? []);
  if (event.organiser && addresses?.length)
    throw invalid(
      'not_the_organiser',
      'Another program sends this event’s invitations. Add guests there.',
    );
  const attendees = attendeeIds
    ?.filter((id) => id !== event.ownerId)
    .map((id) => event.attendees.find((each) => each.id === id) ?? { id });
  const guests =
    addresses &&
    [...new Set(addresses)].map(
      (address) =>
        event.guests.find((each) => each.address === address) ?? {
          name: '',
          address,
          answer: 'pending' as const,
        },
    );
  return {
    ...{ ...event, type, isPrivate, isUnavailable, reminderMinutes },
    ...{ attendees: attendees ?? event.attendees, guests: guests ?? event.guests },
  };
}

interface Saving {
  was: StoredEvent | null;
  /** Of the one occurrence that is changed. */
  key?: Wall;
}

async function save(trx: Db, draft: Draft, { was, key }: Saving, now: Date): Promise<StoredEvent> {
  const { series, id } = draft;
  if (series.skipped.length + overridden(series).length > LIMITS.eventExceptions) {
    const most = LIMITS.eventExceptions.toLocaleString('en');
    throw invalid(
      'too_many_exceptions',
      `A series has at most ${most} exceptions. Change the following ones instead.`,
    );
  }
  const row = { ...draft, sequence: was ? was.sequence + 1 : 0 };
  await saveEvents(trx, was ? [] : [row], was ? [row] : [], now);
  await setAttendees(trx, id, draft.attendees);
  const event: StoredEvent = await events(trx).where({ id }).first();
  if (was)
    await withdraw(
      trx,
      id,
      everybodyAt(was).filter((each) => !everybodyAt(event).includes(each)),
    );
  await announce(trx, { was, event, key }, now);
  return event;
}

export function addEvent(db: Db, actor: Actor, input: NewEvent, now: Date) {
  const { title, description = '', place = '', rule } = input;
  const span = spanFrom(input.start, input.end);
  return db.transaction(async (trx) => {
    await holdAgenda(trx, actor.id);
    const zone = ianaZone(input.timeZone ?? '') ?? (await zoneOf(trx, actor.id));
    const once = inZone(span, zone, !!rule);
    const series = rule
      ? refusingBadRules(() => repeating(once, ruleIn(rule, span.allDay, zone)))
      : once;
    const plain: Draft = {
      ...{ ...identity(), ownerId: actor.id, calendarId: null, organiser: null },
      ...{ title, description, place, series, attendees: [], guests: [] },
      ...{ type: 'appointment', isPrivate: false, isUnavailable: false, reminderMinutes: null },
    };
    const { id } = await save(trx, await withTraits(trx, plain, input), { was: null }, now);
    return { id };
  });
}

async function demandOwn(trx: Db, actor: Actor, id: string, { occurrence, scope }: Which) {
  await holdAgenda(trx, actor.id);
  await trx('events').first('id').where({ id, ownerId: actor.id }).forNoKeyUpdate();
  const was = await demandEvent(trx, actor, id);
  if (was.ownerId !== actor.id) throw forbidden(`Only ${was.owner.name} may change this event.`);
  if (was.calendarId)
    throw forbidden('This event is a copy from an outside calendar. Change it there.');
  if (scope !== 'all' && !occurrence)
    throw invalid('no_occurrence', 'Say which occurrence is meant.');
  return { was, key: demandKey(was, occurrence), scope: recurs(was.series) ? scope : 'all' };
}

function changeIn({ series }: StoredEvent, input: EventEdit): Change {
  const { title, description, place, start, end, rule } = input;
  const span = start && end ? spanFrom(start, end) : undefined;
  const zone = ianaZone(input.timeZone ?? '');
  const { allDay } = span ?? series;
  return {
    ...{ title, description, place, span, zone },
    rule: rule ? ruleIn(rule, allDay, zone ?? series.zone) : rule === undefined ? rule : null,
  };
}

/** An answer was given to a time, and is asked for again when that changes. */
const unanswered = (event: Draft): Draft => ({
  ...event,
  attendees: event.attendees.map(({ id }) => ({ id })),
  guests: event.guests.map((guest) => ({ ...guest, answer: 'pending' })),
});

/** Gives the id of the event that the occurrence then belongs to. */
export function editEvent(db: Db, actor: Actor, id: string, input: EventEdit, now: Date) {
  return db.transaction(async (trx) => {
    const { was, key, scope } = await demandOwn(trx, actor, id, input);
    const change = refusingBadRules(() => changeIn(was, input));
    if (scope === 'one') {
      if (SERIES_FIELDS.some((name) => input[name] !== undefined))
        throw invalid(
          'of_the_series',
          'One occurrence can have its own time, title, place and description. Change the rest for the following ones, or for all.',
        );
      const event = await save(trx, { ...was, ...editOne(was, key, change) }, { was, key }, now);
      await followEvent(trx, event, now);
      return { id };
    }
    const [before, after] = scope === 'following' ? splitAt(was.series, key) : [null];
    const series = before && after ? after : was.series;
    const content = refusingBadRules(() => editAll({ ...was, series }, key, change));
    const isMoved = content.series.start !== series.start;
    const edited = await withTraits(trx, { ...was, ...content, ...(before && identity()) }, input);
    const earlier = before && (await save(trx, { ...was, series: before }, { was }, now));
    const event = await save(
      trx,
      isMoved ? unanswered(edited) : edited,
      { was: before ? null : was },
      now,
    );
    const shift = change.rule === undefined ? content.series.start - series.start : 0;
    await handOver(trx, { ...was, series }, event, shift);
    for (const each of earlier ? [earlier, event] : [event]) await followEvent(trx, each, now);
    return { id: event.id };
  });
}

export async function dropEvents(trx: Db, gone: StoredEvent[], now: Date): Promise<void> {
  const ids = gone.map(({ id }) => id);
  if (!ids.length) return;
  await trx('meetings')
    .whereRaw('event_id = any(?)', [ids])
    .whereNotExists(trx('meetingPoints').whereRaw('meeting_id = meetings.id'))
    .delete();
  await trx('events').whereRaw('id = any(?)', [ids]).delete();
  await tell(trx, gone.flatMap(everybodyAt), 'agenda');
  for (const was of gone.filter((each) => each.attendees.length || each.guests.length)) {
    await withdraw(trx, was.id);
    await announce(trx, { was, event: null }, now);
  }
}

export function removeEvent(db: Db, actor: Actor, id: string, which: Which, now: Date) {
  return db.transaction(async (trx) => {
    const { was, key, scope } = await demandOwn(trx, actor, id, which);
    const series =
      scope === 'all'
        ? null
        : scope === 'one'
          ? withoutOne(was.series, key)
          : splitAt(was.series, key)[0];
    if (series && nextOccurrence(series, -Infinity))
      await save(trx, { ...was, series }, { was, key: scope === 'one' ? key : undefined }, now);
    else await dropEvents(trx, [was], now);
    return {};
  });
}

const SAID = {
  pending: 'has yet to answer',
  accepted: 'accepted',
  tentative: 'may come to',
  declined: 'declined',
};

/** Tells the owner. With `key`, the answer is to that occurrence alone. */
export async function tellAnswer(
  trx: Db,
  event: StoredEvent,
  { name, id, answer, key }: { name: string; id?: string; answer: Answer; key?: Wall },
  now: Date,
) {
  const { series } = event;
  const occurrence = occurrenceAt(
    series,
    key ?? nextOccurrence(series, now.getTime())?.key ?? series.start,
  );
  const words = (title: string) =>
    `${name} ${SAID[answer]} ${key === undefined ? '' : 'one occurrence of '}${title}`;
  await tellOf(
    trx,
    event,
    [event.ownerId],
    { kind: 'event.answered', words, occurrence, actorId: id ?? null },
    now,
  );
  await tell(trx, everybodyAt(event), 'agenda');
}

export function answerEvent(db: Db, actor: Actor, id: string, answer: Answer, now: Date) {
  return db.transaction(async (trx) => {
    await trx('events').first('id').where({ id }).forNoKeyUpdate();
    const event = await demandEvent(trx, actor, id);
    const had = answerOf(event, actor);
    if (!had) throw forbidden('Only those who are invited answer.');
    if (had === answer) return {};
    await trx('attendees').where({ eventId: id, personId: actor.id }).update({ answer });
    await tellAnswer(trx, event, { name: actor.name, id: actor.id, answer }, now);
    return {};
  });
}
