/** Invitations, cancellations and answers that come by mail. */
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { tellAnswer } from './commands.js';
import { keyIn } from './ical/read-event.js';
import { type Calendar, type Entry, readCalendar } from './ical/read.js';
import { takeCalendar } from './import.js';
import { announce } from './invitations.js';
import type { StoredEvent } from './model.js';
import { zoneOf } from './sight.js';
import { events, setAttendees } from './store.js';

export interface Sender {
  /** In lower case. */
  address: string;
  /** Undefined for somebody from outside. */
  personId?: string;
}

async function takeAnswer(
  trx: Db,
  { uid, attendees, instances }: Entry,
  { address }: Sender,
  now: Date,
) {
  const answer = attendees.find((each) => each.address === address)?.answer;
  const found: StoredEvent[] = await events(trx)
    .where({ uid, organiser: null, calendarId: null })
    .forNoKeyUpdate('events');
  for (const event of found) {
    const attendee = event.attendees.find(({ email }) => email?.toLowerCase() === address);
    const guest = event.guests.find((each) => each.address === address);
    if (!answer || !(attendee ?? guest)) continue;
    const key = instances?.[0] && keyIn(event.series, instances[0].moment);
    if (key === undefined) {
      if (attendee)
        await trx('attendees')
          .where({ eventId: event.id, personId: attendee.id })
          .update({ answer });
      const guests = event.guests.map((each) => (each === guest ? { ...each, answer } : each));
      await trx('events')
        .where({ id: event.id })
        .update({ guests: JSON.stringify(guests) });
    }
    await tellAnswer(
      trx,
      event,
      { name: attendee?.name ?? address, id: attendee?.id, answer, key },
      now,
    );
    return true;
  }
  return false;
}

/** An organiser who is one of our people invites those of our people whom the invitation names. */
async function inviteOurs(trx: Db, { uid, attendees }: Entry, ownerId: string, now: Date) {
  const own = () => events(trx).where({ uid, ownerId, calendarId: null }).whereNotNull('source');
  const [was]: StoredEvent[] = await own();
  if (!was) return;
  const ids: string[] = await trx('people')
    .whereRaw('lower(email) = any(?)', [attendees.map(({ address }) => address)])
    .where({ kind: 'person', isDisabled: false })
    .whereNot({ id: ownerId })
    .whereNotIn('id', trx('events').select('ownerId').where({ uid }))
    .limit(LIMITS.eventAttendees)
    .pluck('id');
  await setAttendees(
    trx,
    was.id,
    ids.map((id) => was.attendees.find((each) => each.id === id) ?? { id }),
  );
  const event: StoredEvent = await own().first();
  await announce(trx, { was, event }, now);
}

/** The sender's own agenda, and those that hold an event of which the sender is the organiser. */
async function agendasFor(trx: Db, uids: string[], { address, personId }: Sender) {
  const holders: string[] = await trx('events')
    .whereRaw("uid = any(?) and calendar_id is null and organiser ->> 'address' = ?", [
      uids,
      address,
    ])
    .pluck('owner_id');
  return [...new Set([...holders, ...(personId ? [personId] : [])])].sort();
}

async function takeEvents(trx: Db, calendar: Calendar, entry: Entry, sender: Sender, now: Date) {
  const owners = await agendasFor(trx, [entry.uid], sender);
  let changes = 0;
  for (const ownerId of owners) {
    const taken = await takeCalendar(trx, { ...calendar, entries: [entry] }, { ownerId }, now);
    changes += taken.created + taken.updated + taken.removed;
  }
  const isOrganiser = entry.organiser?.address === sender.address;
  const held =
    sender.personId &&
    (await trx('events').first('source').where({ uid: entry.uid, ownerId: sender.personId }));
  const isCurrent = held && entry.sequence >= held.source?.sequence;
  if (sender.personId && isOrganiser && isCurrent && entry.content && !entry.instances)
    await inviteOurs(trx, entry, sender.personId, now);
  return owners.length ? changes : null;
}

/** Says what it did, for a log that administrators read: so it names no event. */
export async function takeMailedCalendar(trx: Db, bytes: Buffer, sender: Sender, now: Date) {
  const calendar = await readCalendar(bytes, await zoneOf(trx, sender.personId ?? null));
  const { method, entries } = calendar;
  if (!entries.length)
    throw invalid('no_readable_event', 'The invitation holds no event that can be read.');
  if (entries.length > LIMITS.eventsPerMail)
    throw invalid(
      'too_many_events',
      `An invitation holds at most ${LIMITS.eventsPerMail} events. Import the file instead.`,
    );
  const outcomes: (number | null)[] = [];
  for (const entry of entries) {
    if (method === 'REPLY') outcomes.push((await takeAnswer(trx, entry, sender, now)) ? 1 : null);
    else outcomes.push(await takeEvents(trx, calendar, entry, sender, now));
  }
  if (outcomes.every((outcome) => outcome === null)) {
    throw method === 'REPLY'
      ? invalid('not_invited', 'It answers no invitation that went to this address.')
      : invalid(
          'unknown_sender',
          'Nobody here has this address, or holds an event that it organises.',
        );
  }
  if (method === 'REPLY') return 'The answer to an invitation was recorded.';
  if (!outcomes.some(Boolean)) return 'The agenda was up to date already.';
  return method === 'CANCEL' ? 'The event was cancelled.' : 'The invitation is in the agenda.';
}
