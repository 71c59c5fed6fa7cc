/** Notifications about events. They go only to those who take part. */
import { notify } from '../notifications/notify.js';
import type { Db } from '../store/connection.js';
import type { StoredEvent } from './model.js';
import { zoneOf } from './sight.js';
import { type Occurrence, wordsAt } from './time/series.js';
import { wallText } from './time/wall.js';
import { whenInWords } from './time/words.js';

export interface Telling {
  kind: `event.${string}`;
  /** Takes the occurrence's title. */
  words(title: string): string;
  occurrence: Occurrence;
  actorId: string | null;
  /** They can't open the event any more. */
  isGone?: boolean;
  /** An invitation by mail says the same. */
  isMailed?: boolean;
}

const asText = (text: string) => text.replace(/[\\`*_[\]<>~|&]/g, '\\$&');

export async function tellOf(
  trx: Db,
  event: StoredEvent,
  personIds: string[],
  telling: Telling,
  at: Date,
) {
  const { kind, occurrence, actorId } = telling;
  const { title, place } = wordsAt(event, occurrence.key);
  const which = kind === 'event.reminder' ? `&occurrence=${wallText(occurrence.key)}` : '';
  const path = telling.isGone ? '/agenda' : `/agenda?event=${event.id}${which}`;
  for (const id of personIds) {
    const text = [whenInWords(occurrence, await zoneOf(trx, id)), place]
      .filter(Boolean)
      .join(' · ');
    const notice = { kind, title: telling.words(`“${title}”`), text: asText(text), path };
    await notify(trx, [id], { ...notice, actorId, subjectId: event.id, at });
  }
  if (telling.isMailed)
    await trx('notifications').where({ subjectId: event.id, at }).update({ isMailed: true });
}
