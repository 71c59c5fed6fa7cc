import { voidTickets } from '../sign-in/tickets.js';
import type { Db } from '../store/connection.js';
import { CHANGES_CHANNEL } from '../store/outbox.js';

const PREFIX = 'disabled:';

/** The person whom a notice on the change feed says is disabled. Any other is a project's id. */
export const disabledIn = (news: string): string | undefined =>
  news.startsWith(PREFIX) ? news.slice(PREFIX.length) : undefined;

/**
 * Ends sign-ins, tokens, feeds, reset links and, in every process, live streams. Call it after the row has
 * been marked: that waits for any sign-in that is under way (see `holdEnabled`).
 */
export async function shutOut(trx: Db, personId: string): Promise<void> {
  await trx('credentials').where({ personId }).delete();
  await trx('feeds').where({ personId }).delete();
  await trx('agendaFeeds').where({ personId }).delete();
  await voidTickets(trx, personId);
  await trx.raw('select pg_notify(?, ?)', [CHANGES_CHANNEL, PREFIX + personId]);
}
