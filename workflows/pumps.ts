import { setTimeout as sleep } from 'node:timers/promises';
import { sendReminders } from '../engine/agenda/reminders.js';
import { readTexts } from '../engine/documents/reading/pump.js';
import { pumpMail } from '../engine/mail/pump.js';
import { fanOut } from '../engine/notifications/fan-out.js';
import type { ChangeFeed } from '../engine/store/change-feed.js';
import type { Db } from '../engine/store/connection.js';
import { type Pump, type PumpResult, PUMPS } from '../engine/store/signals.js';
import { pumpCounters } from '../engine/time/counters.js';
import { pumpWebhooks } from '../engine/webhooks/pump.js';

export const PUMP_WORK: Record<Pump, (db: Db, now: Date) => Promise<PumpResult>> = {
  events: fanOut,
  mail: pumpMail,
  webhooks: pumpWebhooks,
  texts: readTexts,
  counters: pumpCounters,
  reminders: sendReminders,
};

/** So that a busy second costs one run of a pump, and not one for each command. */
const GATHER_MS = 1_000;
const RECONNECT_MS = 2_000;

/** Passes PostgreSQL's word of new work on to the pumps' workflows. Gives the function that stops it. */
export function relayNudges(feed: ChangeFeed, nudge: (pump: Pump) => Promise<void>): () => void {
  const gathering = new Set<Pump>();
  let isStopped = false;
  const after = (ms: number, work: () => unknown) =>
    void sleep(ms, null, { ref: false })
      .then(() => isStopped || work())
      // Upkeep makes up for a nudge that is lost.
      .catch(() => {});

  function nudged(pump: Pump): void {
    if (gathering.has(pump)) return;
    gathering.add(pump);
    after(GATHER_MS, () => gathering.delete(pump) && nudge(pump));
  }

  function listen(): void {
    const lost = () => after(RECONNECT_MS, listen);
    feed
      .subscribe({ changed: () => nudged('events'), nudged, lost })
      .then(() => PUMPS.forEach(nudged), lost);
  }

  listen();
  return () => {
    isStopped = true;
    feed.close();
  };
}
