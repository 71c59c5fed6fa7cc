/** One attempt at a delivery, and what follows from it. */
import { findActor } from '../access/actor.js';
import { allowedHosts } from '../actions/http/allowed-hosts.js';
import { Mask } from '../actions/http/mask.js';
import { send } from '../actions/http/send.js';
import { ActionFailure } from '../actions/outcome.js';
import { reachable } from '../notifications/notify.js';
import { presentByIds } from '../notifications/present.js';
import { publicUrl } from '../sign-in/public-url.js';
import type { Db } from '../store/connection.js';
import { tell } from '../store/signals.js';
import type { Delivery, Webhook } from './schemas.js';
import { secretOf, signedHeaders } from './signing.js';

const [MINUTE, HOUR] = [60, 3600];
/** Seconds from each failed attempt to the next. */
const BACK_OFF = [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];
const KEPT_MS = 14 * 24 * HOUR * 1000;

interface Outcome {
  state: Delivery['state'];
  result: string;
  isGone?: boolean;
}

/** Null if the person may no longer see it. */
async function payloadOf(db: Db, { personId }: Webhook, delivery: Delivery, now: Date) {
  const { notificationId, createdAt } = delivery;
  if (!notificationId) return { type: 'webhook.test', timestamp: createdAt, data: { personId } };
  const reader = await findActor(db, reachable(db, [personId]).select('id'));
  const [view] = reader ? await presentByIds(db, reader, [notificationId], now) : [];
  if (!view) return null;
  const origin = publicUrl();
  const data = { ...view, personId, url: origin ? origin + view.path : null };
  return { type: 'notification.created', timestamp: view.at, data };
}

/** `pending` says that it failed, and is worth another attempt. */
async function post(db: Db, webhook: Webhook, delivery: Delivery, now: Date): Promise<Outcome> {
  const payload = await payloadOf(db, webhook, delivery, now);
  if (!payload) return { state: 'dropped', result: 'You could no longer see it.' };
  const secret = secretOf(webhook);
  if (!secret) {
    const result = 'Its secret was made under another ESPALIER_SECRET_KEY. Make a new secret.';
    return { state: 'failed', result };
  }
  const body = JSON.stringify(payload);
  const signed = signedHeaders(secret, delivery.id, body, now);
  const request = {
    ...{ url: new URL(webhook.url), method: 'POST', body, staysPut: true },
    headers: new Map(Object.entries({ 'content-type': 'application/json', ...signed })),
    // With a secret in use, the guard lets nothing go to a public host unencrypted.
    mask: new Mask([secret]),
  };
  try {
    // Only the status is kept: an allowed host's answers aren't for everybody to read.
    const { host, status } = await send(request, await allowedHosts(db));
    const result = `${host} answered ${status}.`;
    if (status === 410)
      return { state: 'failed', result: `${result} The webhook was turned off.`, isGone: true };
    return { state: status >= 200 && status < 300 ? 'delivered' : 'pending', result };
  } catch (error) {
    if (!(error instanceof ActionFailure)) throw error;
    const isBarred = error.code === 'http_not_allowed';
    return { state: isBarred ? 'failed' : 'pending', result: error.message };
  }
}

/** What still waits is given up, and can be retried by hand once the webhook is on again. */
export async function turnOff(trx: Db, id: string): Promise<void> {
  await trx('webhooks').where({ id }).update({ isOn: false });
  await trx('webhookDeliveries')
    .where({ webhookId: id, state: 'pending' })
    .update({ state: 'failed', nextAt: null, result: 'The webhook was turned off.' });
}

async function record(db: Db, webhook: Webhook, delivery: Delivery, outcome: Outcome, now: Date) {
  const wait = delivery.notificationId ? BACK_OFF[delivery.attempts] : undefined;
  await db.transaction(async (trx) => {
    const current = await trx('webhooks').first('isOn').where({ id: webhook.id }).forNoKeyUpdate();
    const isAgain = outcome.state === 'pending' && wait && current?.isOn;
    if (outcome.isGone) await turnOff(trx, webhook.id);
    await trx('webhookDeliveries')
      .where({ id: delivery.id })
      .update({
        state: outcome.state === 'pending' && !isAgain ? 'failed' : outcome.state,
        nextAt: isAgain ? new Date(now.getTime() + wait * 1000) : null,
        attempts: delivery.attempts + 1,
        result: outcome.result,
      });
    await tell(trx, [webhook.personId], 'webhooks');
  });
}

/** A fault of Espalier's own counts as a failed attempt too, so that it can't block the rest. */
export async function attempt(db: Db, webhook: Webhook, delivery: Delivery, clock: () => Date) {
  let outcome: Outcome = { state: 'pending', result: 'Espalier failed. Its log has the cause.' };
  try {
    outcome = await post(db, webhook, delivery, clock());
  } finally {
    await record(db, webhook, delivery, outcome, clock());
  }
}

export async function forgetOldDeliveries(db: Db, now: Date): Promise<void> {
  await db('webhookDeliveries')
    .whereNull('nextAt')
    .where('createdAt', '<', new Date(now.getTime() - KEPT_MS))
    .delete();
}
