import { readerWith } from '../feeds/keys.js';
import type { Db } from '../store/connection.js';
import { writeCalendar } from './ical/write.js';
import type { StoredEvent } from './model.js';
import { answerOf } from './sight.js';
import { eventsBetween } from './store.js';
import { DAY_MS, LAST_WALL } from './time/wall.js';

const PAST_MS = 366 * DAY_MS;

/** Without the copies from outside calendars, which may be where the feed is read. */
export async function writeAgendaFeed(db: Db, key: string, now: Date): Promise<string> {
  const reader = await readerWith(db, key, now, 'agendaFeeds');
  const events: StoredEvent[] = await eventsBetween(
    db,
    [reader.id],
    now.getTime() - PAST_MS,
    LAST_WALL,
  )
    .whereNull('calendarId')
    .orderBy(['firstAt', 'id']);
  const wanted = events.filter((event) => answerOf(event, reader) !== 'declined');
  const once = new Map(wanted.map((event) => [event.uid, event]));
  return writeCalendar([...once.values()], { name: `${reader.name} in Espalier` }, now);
}
