import { forgetCommandsBefore } from './commands/inbox.js';
import { removeUnusedFiles } from './files/clean-up.js';
import { forgetOldReceivedMail } from './intake/log.js';
import { forgetOldMail } from './mail/outbox.js';
import { forgetOldAlerts } from './notifications/alerts.js';
import { forgetOldNotifications } from './notifications/notify.js';
import { forgetChangesBefore } from './projects/undo-log.js';
import { forgetExpired } from './sign-in/credentials.js';
import { forgetOldFailures } from './sign-in/throttle.js';
import { forgetOldTickets } from './sign-in/tickets.js';
import type { Db } from './store/connection.js';
import { forgetEventsBefore } from './store/outbox.js';
import { forgetTakenDownNotes } from './talk/sticky-notes.js';
import { purgeTrash } from './trash/bin.js';
import { forgetOldDeliveries } from './webhooks/deliveries.js';

/** How long an Idempotency-Key is remembered, an event kept, and a change undoable. */
const KEPT_MS = 7 * 24 * 3_600_000;

export async function clearOutOldRows(db: Db, now: Date): Promise<void> {
  const horizon = new Date(now.getTime() - KEPT_MS);
  await forgetCommandsBefore(db, horizon);
  await forgetEventsBefore(db, horizon);
  await forgetChangesBefore(db, horizon);
  await purgeTrash(db, now);
  await removeUnusedFiles(db, now);
  await forgetOldReceivedMail(db, now);
  await forgetExpired(db, now);
  await forgetOldFailures(db, now);
  await forgetOldTickets(db, now);
  await forgetOldMail(db, now);
  await forgetOldNotifications(db, now);
  await forgetOldDeliveries(db, now);
  await forgetOldAlerts(db, now);
  await forgetTakenDownNotes(db, now);
}
