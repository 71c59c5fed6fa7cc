import type { Actor } from '../access/rule.js';
import { byId } from '../collections.js';
import { presentByIds } from '../notifications/present.js';
import type { Db } from '../store/connection.js';
import type { Delivery, Webhook } from './schemas.js';

/** So many of the latest, and as many again of those that have failed. */
const SHOWN_DELIVERIES = 10;

export const canRetry = ({ notificationId, state, attempts }: Delivery): boolean =>
  !!notificationId && (state === 'failed' || (state === 'pending' && attempts > 0));

export async function viewsOf(db: Db, actor: Actor, deliveries: Delivery[], now: Date) {
  const ids = deliveries.flatMap((delivery) => delivery.notificationId ?? []);
  const notifications = byId(await presentByIds(db, actor, ids, now));
  return deliveries.map((delivery) => ({
    ...delivery,
    canRetry: canRetry(delivery),
    title: delivery.notificationId
      ? (notifications.get(delivery.notificationId)?.title ?? 'Something you can no longer see')
      : 'Test',
  }));
}

export async function listWebhooks(db: Db, actor: Actor, now: Date) {
  const webhooks: Webhook[] = await db('webhooks')
    .where({ personId: actor.id })
    .orderBy('createdAt');
  const items = [];
  for (const webhook of webhooks) {
    const own = () =>
      db('webhookDeliveries').where({ webhookId: webhook.id }).orderBy('sequence', 'desc');
    const latest = () => own().select('id').limit(SHOWN_DELIVERIES);
    const deliveries: Delivery[] = await own().where((either) =>
      either.whereIn('id', latest()).orWhereIn('id', latest().where({ state: 'failed' })),
    );
    items.push({ ...webhook, deliveries: await viewsOf(db, actor, deliveries, now) });
  }
  return { items, next: null };
}
