/** Word between processes, over LISTEN/NOTIFY. It goes out if the transaction commits, and may be lost. */
import type { Db } from './connection.js';

export const TOPICS_CHANNEL = 'espalier_topics';
export const PUMPS_CHANNEL = 'espalier_pumps';
export const EVERYBODY = '*';

/** A queue in PostgreSQL that a workflow works off. */
export const PUMPS = ['events', 'mail', 'webhooks', 'counters', 'texts', 'reminders'] as const;
export type Pump = (typeof PUMPS)[number];

export interface PumpResult {
  /** Zero if more is due now; null if nothing is left. */
  againInMs: number | null;
  /** Faults of Espalier's own that were stepped over, for the log. */
  faults?: unknown[];
}

/** Has a worker look at a queue soon. Upkeep does so every minute anyway. */
export async function nudge(trx: Db, pump: Pump): Promise<void> {
  await trx.raw('select pg_notify(?, ?)', [PUMPS_CHANNEL, pump]);
}

/** Has these people's open pages read something again. A topic has no spaces, and no user's text. */
export async function tell(trx: Db, people: string[] | typeof EVERYBODY, topic: string) {
  if (!people.length) return;
  await trx.raw("select pg_notify(?, person || ' ' || ?) from unnest(?::text[]) person", [
    TOPICS_CHANNEL,
    topic,
    [...new Set([people].flat())],
  ]);
}
