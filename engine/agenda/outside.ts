/** Subscriptions to outside calendars. Each is its person's alone. */
import pLimit from 'p-limit';
import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { allowedHosts } from '../actions/http/allowed-hosts.js';
import { Mask } from '../actions/http/mask.js';
import { send } from '../actions/http/send.js';
import { ActionFailure } from '../actions/outcome.js';
import { sizeInWords } from '../files/names.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { tell } from '../store/signals.js';
import { type Calendar, readCalendar } from './ical/read.js';
import { takeCalendar } from './import.js';
import type { NewOutsideCalendar, OutsideCalendarView } from './schemas.js';
import { zoneOf } from './sight.js';
import { holdAgenda } from './store.js';

interface Row extends Omit<z.output<typeof OutsideCalendarView>, 'host'> {
  personId: string;
  url: string;
}

const AT_ONCE = 4;
/** No fetch begins later in a run. Those that have waited longest go first in the next. */
const RUN_MS = 4 * 60_000;

const unfetched = (why: string) => invalid('calendar_not_fetched', why);

async function fetchCalendar(db: Db, { url: address, personId }: Pick<Row, 'url' | 'personId'>) {
  const url = new URL(address);
  const headers = new Map([['accept', 'text/calendar, */*;q=0.5']]);
  const mask = new Mask(url.password ? [url.password] : []);
  const request = { url, method: 'GET', headers, mask, mostBytes: LIMITS.fileBytes };
  const answer = await send(request, await allowedHosts(db)).catch((error: unknown) => {
    throw error instanceof ActionFailure ? unfetched(error.message) : error;
  });
  if (answer.status !== 200)
    throw unfetched(`${answer.host} answered ${answer.status}. Check the address.`);
  if (answer.isCut)
    throw unfetched(`The calendar is larger than ${sizeInWords(LIMITS.fileBytes)}.`);
  return readCalendar(answer.body, await zoneOf(db, personId));
}

async function take(trx: Db, { id, personId, isPrivate }: Row, calendar: Calendar, now: Date) {
  await holdAgenda(trx, personId);
  const state = {
    triedAt: now,
    fetchedAt: now,
    error: null,
    warnings: JSON.stringify(calendar.warnings),
  };
  if (await trx('outsideCalendars').where({ id }).update(state))
    await takeCalendar(trx, calendar, { ownerId: personId, calendarId: id, isPrivate }, now);
}

/** Gives whether it worked. If not, the events stay as they are, and the reason is kept for the person. */
async function refresh(db: Db, row: Row, now: Date): Promise<boolean> {
  try {
    const calendar = await fetchCalendar(db, row);
    await db.transaction((trx) => take(trx, row, calendar, now));
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await db('outsideCalendars')
      .where({ id: row.id })
      .update({ triedAt: now, error: error.message });
    return false;
  }
}

export async function listOutsideCalendars(db: Db, actor: Actor) {
  const rows: Row[] = await db('outsideCalendars')
    .select(
      '*',
      db.raw(
        '(select count(*)::integer from events where calendar_id = outside_calendars.id) as events',
      ),
    )
    .where({ personId: actor.id })
    .orderBy('name');
  return { items: rows.map((row) => ({ ...row, host: new URL(row.url).host })), next: null };
}

async function demandRoom(db: Db, personId: string, url: string): Promise<void> {
  const urls: string[] = await db('outsideCalendars').where({ personId }).pluck('url');
  if (urls.includes(url))
    throw conflict('already_subscribed', 'You subscribe to this calendar already.');
  if (urls.length < LIMITS.calendarsPerPerson) return;
  throw invalid(
    'too_many_calendars',
    `You can subscribe to ${LIMITS.calendarsPerPerson} calendars. End a subscription first.`,
  );
}

/** It is fetched at once, and not kept unless that works. */
export async function subscribe(
  db: Db,
  actor: Actor,
  input: z.output<typeof NewOutsideCalendar>,
  now: Date,
) {
  const given = { ...input, personId: actor.id };
  await demandRoom(db, actor.id, input.url);
  const calendar = await fetchCalendar(db, given);
  return db.transaction(async (trx) => {
    await holdAgenda(trx, actor.id);
    await demandRoom(trx, actor.id, input.url);
    const [row] = await trx('outsideCalendars')
      .insert({ ...given, triedAt: now, fetchedAt: now })
      .returning('*');
    await take(trx, row, calendar, now);
    return { id: row.id as string };
  });
}

export async function refreshNow(db: Db, actor: Actor, id: string, now: Date) {
  const row: Row | undefined = await db('outsideCalendars')
    .first()
    .where({ id, personId: actor.id });
  if (!row) throw missing('calendar');
  return { hasWorked: await refresh(db, row, now) };
}

export function unsubscribe(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    await holdAgenda(trx, actor.id);
    if (!(await trx('outsideCalendars').where({ id, personId: actor.id }).delete()))
      throw missing('calendar');
    await tell(trx, [actor.id], 'agenda');
    return {};
  });
}

/** The system job. Administrators read what it says, so it names no calendar. */
export async function refreshOutsideCalendars(db: Db, now: Date): Promise<string> {
  const rows: Row[] = await db('outsideCalendars')
    .whereIn('personId', db('people').select('id').where({ isDisabled: false }))
    .orderBy('triedAt');
  const [limit, began] = [pLimit(AT_ONCE), Date.now()];
  const outcomes = await Promise.all(
    rows.map((row) => limit(() => (Date.now() - began < RUN_MS ? refresh(db, row, now) : null))),
  );
  const count = (outcome: boolean) => outcomes.filter((each) => each === outcome).length;
  return `Calendars fetched: ${count(true)}. Failed: ${count(false)}`;
}
