import type { Db } from '../store/connection.js';
import type { PumpResult } from '../store/signals.js';

export const pumpWebhooks: (db: Db, now: Date) => Promise<PumpResult> = async () => ({
  againInMs: null,
});
