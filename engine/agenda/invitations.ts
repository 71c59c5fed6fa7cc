/** Tells attendees and guests of an event, of changes to it, and of its end (RFC 5546 and 6047). */
import { replyAddress } from '../intake/reply-address.js';
import { addressIn, isAddress } from '../mail/addresses.js';
import { NO_DOMAIN } from '../mail/headers.js';
import { layOut } from '../mail/layout.js';
import { sendOnBehalf, wantingMail } from '../mail/on-behalf.js';
import { mailServer } from '../mail/send.js';
import type { Db } from '../store/connection.js';
import { tell } from '../store/signals.js';
import { voiceOf } from '../words/voice.js';
import { type Invitation, writeCalendar } from './ical/write.js';
import type { Attendee, Guest, StoredEvent } from './model.js';
import { zoneOf } from './sight.js';
import { everybodyAt } from './store.js';
import { tellOf } from './tell.js';
import { nextOccurrence, occurrenceAt, wordsAt } from './time/series.js';
import type { Wall } from './time/wall.js';
import { ruleInWords, whenInWords } from './time/words.js';

const NEWS = {
  invited: { method: 'REQUEST', subject: 'Invitation', verb: 'invited you to' },
  changed: { method: 'REQUEST', subject: 'Changed', verb: 'changed' },
  cancelled: { method: 'CANCEL', subject: 'Cancelled', verb: 'cancelled' },
} as const;

interface Audience {
  attendees: Attendee[];
  guests: Guest[];
}

const asGuests = ({ attendees, guests }: Audience): Guest[] =>
  [
    ...attendees.map(({ name, email, answer }) => ({ name, address: email ?? '', answer })),
    ...guests,
  ]
    .filter(({ address }) => isAddress(address))
    .filter(
      ({ address }, at, all) =>
        at === all.findIndex((it) => it.address.toLowerCase() === address.toLowerCase()),
    );

/** Answers go to the organiser's address, so that is Espalier's mailbox if it has one. */
async function organiserOf(db: Db, { owner }: StoredEvent) {
  const sender = addressIn((await mailServer(db))?.from ?? '')?.address;
  const address = [await replyAddress(db), owner.email, sender].find((each) =>
    isAddress(each ?? ''),
  );
  return { name: owner.name, address: address ?? `agenda@${NO_DOMAIN}` };
}

async function send(
  trx: Db,
  event: StoredEvent,
  news: keyof typeof NEWS,
  to: Audience,
  now: Date,
  key?: Wall,
) {
  if (!to.attendees.length && !to.guests.length) return;
  const { method, subject, verb } = NEWS[news];
  const { series, owner } = event;
  const coming = key ?? nextOccurrence(series, now.getTime())?.key ?? series.start;
  const occurrence = occurrenceAt(series, coming);
  const ids = to.attendees.map(({ id }) => id);
  const words = (title: string) => `${owner.name} ${verb} ${title}`;
  const telling = {
    words,
    occurrence,
    actorId: owner.id,
    isGone: method === 'CANCEL',
    isMailed: true,
  };
  await tellOf(trx, event, ids, { ...telling, kind: `event.${news}` }, now);
  if (event.organiser) return;

  const invitation: Invitation = {
    ...{ method, organiser: await organiserOf(trx, event) },
    ...(method === 'CANCEL' ? { invited: asGuests(to), key } : { invited: asGuests(event) }),
  };
  const { title, place, description } = wordsAt(event, coming);
  const { said, locale, language } = await voiceOf(trx, owner.id);
  const repeats = key === undefined && said(ruleInWords(series) ?? '');
  const facts = [whenInWords(occurrence, await zoneOf(trx, owner.id), locale), repeats, place];
  const message = layOut(
    `${said(subject)}: ${title}`,
    [
      { heading: said(words(`“${title}”`)) },
      ...facts.flatMap((label) => (label ? { line: { label } } : [])),
      ...(description && method === 'REQUEST' ? [{ quote: description }] : []),
    ],
    language,
  );
  const calendar = { method, content: writeCalendar([event], invitation, now) };
  const recipients = asGuests({ ...to, attendees: await wantingMail(trx, to.attendees) });
  const sending = { kind: 'invitation', senderId: owner.id, isPrivate: event.isPrivate } as const;
  await sendOnBehalf(trx, { ...sending, recipients, message: { ...message, calendar } }, now);
}

function among(audience: Audience, other: Audience | null, isInBoth: boolean): Audience {
  return {
    attendees: audience.attendees.filter(
      ({ id }) => !!other?.attendees.some((it) => it.id === id) === isInBoth,
    ),
    guests: audience.guests.filter(
      ({ address }) => !!other?.guests.some((it) => it.address === address) === isInBoth,
    ),
  };
}

/** What those who are invited have to know. */
const gistOf = ({ title, description, place, series, isPrivate }: StoredEvent) =>
  JSON.stringify([title, description, place, series, isPrivate]);

/** `was` is null for a new event, and `event` for one that is removed. `key` is of what alone was changed. */
export async function announce(
  trx: Db,
  { was, event, key }: { was: StoredEvent | null; event: StoredEvent | null; key?: Wall },
  now: Date,
): Promise<void> {
  await tell(
    trx,
    [was, event].flatMap((each) => (each ? everybodyAt(each) : [])),
    'agenda',
  );
  const ended = was && { ...was, sequence: was.sequence + 1, changedAt: now.toISOString() };
  if (ended) await send(trx, ended, 'cancelled', among(ended, event, false), now);
  if (!event) return;
  await send(trx, event, 'invited', among(event, was, false), now);
  if (!ended || gistOf(ended) === gistOf(event)) return;
  const isSkipped = key !== undefined && event.series.skipped.includes(key);
  await send(
    trx,
    isSkipped ? ended : event,
    isSkipped ? 'cancelled' : 'changed',
    among(event, was, true),
    now,
    key,
  );
}
