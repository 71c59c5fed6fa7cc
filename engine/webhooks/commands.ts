import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { allowedHosts } from '../actions/http/allowed-hosts.js';
import { entriesFor } from '../actions/http/guard.js';
import { ActionFailure } from '../actions/outcome.js';
import { audit } from '../audit/record.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing, throttled } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { nudge } from '../store/signals.js';
import { attempt, turnOff } from './deliveries.js';
import { canRetry, viewsOf } from './queries.js';
import type { Delivery, Webhook } from './schemas.js';
import { newSigningSecret } from './signing.js';

/** Only the host: the rest of an address is often a secret of the receiver's. */
const subjectOf = ({ id, url }: Pick<Webhook, 'id' | 'url'>) => ({ id, name: new URL(url).host });

/** So that what is counted stays so until the transaction ends. */
const inTurn = (trx: Db, { id }: Actor) =>
  trx.raw('select pg_advisory_xact_lock(hashtext(?))', [`webhooks ${id}`]);

async function demandOwn(trx: Db, { id: personId }: Actor, id: string): Promise<Webhook> {
  const webhook = await trx('webhooks').first().where({ id, personId }).forNoKeyUpdate();
  if (!webhook) throw missing('webhook');
  return webhook;
}

async function demandAllowed(db: Db, url: URL): Promise<void> {
  try {
    entriesFor(url, await allowedHosts(db));
  } catch (error) {
    throw error instanceof ActionFailure ? invalid('host_not_allowed', error.message) : error;
  }
}

export async function addWebhook(db: Db, actor: Actor, address: string, now: Date) {
  const url = new URL(address);
  await demandAllowed(db, url);
  const webhook = { id: randomUUID(), url: url.href, personId: actor.id, createdAt: now };
  const { secret, sealed } = newSigningSecret(webhook);
  await db.transaction(async (trx) => {
    await inTurn(trx, actor);
    const own = await trx('webhooks').where({ personId: actor.id }).pluck('id');
    if (own.length >= LIMITS.webhooksPerPerson) {
      throw conflict('too_many_webhooks', `You have ${own.length} webhooks. Remove one first.`);
    }
    await trx('webhooks').insert({ ...webhook, sealed });
    await audit(trx, actor, { act: 'webhook.added', subject: subjectOf(webhook) });
  });
  return { id: webhook.id, secret };
}

export function replaceSecret(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    const { secret, sealed } = newSigningSecret(await demandOwn(trx, actor, id));
    await trx('webhooks').where({ id }).update({ sealed });
    return { id, secret };
  });
}

export function switchWebhook(db: Db, actor: Actor, id: string, isOn: boolean) {
  return db.transaction(async (trx) => {
    await demandOwn(trx, actor, id);
    await (isOn ? trx('webhooks').where({ id }).update({ isOn }) : turnOff(trx, id));
    return {};
  });
}

export function removeWebhook(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    const subject = subjectOf(await demandOwn(trx, actor, id));
    await trx('webhooks').where({ id }).delete();
    await audit(trx, actor, { act: 'webhook.removed', subject });
    return {};
  });
}

/** Sends a test at once, and only once. Gives how it went. */
export async function testWebhook(db: Db, actor: Actor, id: string, now: Date) {
  const { webhook, delivery } = await db.transaction(async (trx) => {
    await inTurn(trx, actor);
    const webhook = await demandOwn(trx, actor, id);
    const recent = await trx('webhookDeliveries')
      .whereIn('webhookId', trx('webhooks').select('id').where({ personId: actor.id }))
      .whereNull('notificationId')
      .where('createdAt', '>', new Date(now.getTime() - 60_000))
      .pluck('id');
    if (recent.length >= LIMITS.webhookTestsPerMinute) {
      throw throttled('too_many_tests', 'That is enough tests for a minute.', { retryAfter: 60 });
    }
    // Never pending, or the pump would send it too.
    const test = { webhookId: id, createdAt: now, state: 'failed', result: 'No answer so far.' };
    const [delivery] = await trx('webhookDeliveries').insert(test).returning('*');
    return { webhook, delivery: delivery as Delivery };
  });
  await attempt(db, webhook, delivery, () => now);
  const tried: Delivery[] = await db('webhookDeliveries').where({ id: delivery.id });
  const [view] = await viewsOf(db, actor, tried, now);
  if (!view) throw missing('webhook');
  return view;
}

export function retryDelivery(db: Db, actor: Actor, id: string, now: Date) {
  return db.transaction(async (trx) => {
    const own = () => trx('webhookDeliveries').where({ id });
    const found: Delivery | undefined = await own().first('webhookId');
    if (!found) throw missing('webhook');
    const { isOn } = await demandOwn(trx, actor, found.webhookId);
    if (!isOn) throw conflict('webhook_off', 'Turn the webhook on first.');
    const delivery: Delivery | undefined = await own().first();
    if (!delivery || !canRetry(delivery)) {
      throw conflict('not_failed', 'Only a notification that wasn’t delivered can be sent again.');
    }
    await own().update({ state: 'pending', nextAt: now });
    await nudge(trx, 'webhooks');
    return {};
  });
}
