/**
 * Each webhook is served in a lane of its own, one delivery at a time. The pump opens lanes and
 * doesn't wait for them, so a slow receiver holds up nobody else. A lane holds its webhook by a
 * lease in PostgreSQL: if its worker dies, the lease runs out and the delivery is sent again.
 */
import { LIMITS } from '../limits.js';
import type { Db } from '../store/connection.js';
import { nudge, type PumpResult } from '../store/signals.js';
import { attempt } from './deliveries.js';
import type { Delivery, Webhook } from './schemas.js';

const NOTIFICATIONS_PER_ROUND = 1_000;
/** Lanes that are opened together compete for the database's connections. */
const LANES_PER_ROUND = 20;
const LEASE_MS = (LIMITS.httpSeconds + 20) * 1000;

/** Of lanes, which outlive their round. The next one passes them on to the log. */
const faults: unknown[] = [];

const QUEUE = `
  with taken as (
    update notifications set is_hooked = true
     where id in (select id from notifications where not is_hooked
                   order by sequence limit :most for no key update skip locked)
    returning id, person_id, sequence
  ), hooks as (
    select * from webhooks where is_on and person_id in (select person_id from taken) for key share
  ), queued as (
    insert into webhook_deliveries (webhook_id, notification_id, created_at, next_at)
    select hooks.id, taken.id, :now, :now from taken join hooks using (person_id)
     order by taken.sequence
  )
  select count(*)::integer as count from taken`;

const leaseFrom = (now: Date) => ({ busyUntil: new Date(now.getTime() + LEASE_MS) });

function claimLanes(db: Db, now: Date): Promise<Pick<Webhook, 'id'>[]> {
  const free = db('webhooks')
    .select('id')
    .whereIn('id', db('webhookDeliveries').select('webhookId').where('nextAt', '<=', now))
    .whereRaw('(busy_until is null or busy_until <= ?)', [now])
    .limit(LANES_PER_ROUND)
    .forNoKeyUpdate()
    .skipLocked();
  return db('webhooks').whereIn('id', free).update(leaseFrom(now)).returning('id');
}

async function serveLane(db: Db, id: string, clock: () => Date): Promise<void> {
  const own = () => db('webhooks').where({ id });
  for (;;) {
    const [webhook]: Webhook[] = await own().update(leaseFrom(clock())).returning('*');
    const delivery: Delivery | undefined = await db('webhookDeliveries')
      .first()
      .where({ webhookId: id })
      .where('nextAt', '<=', clock())
      .orderBy('sequence');
    if (!webhook || !delivery) break;
    await attempt(db, webhook, delivery, clock).catch((error: unknown) => faults.push(error));
  }
  await own().update({ busyUntil: null });
  await nudge(db, 'webhooks');
}

export async function pumpWebhooks(db: Db, now: Date): Promise<PumpResult> {
  const lag = Date.now() - now.getTime();
  const clock = () => new Date(Date.now() - lag);
  const { rows } = await db.raw(QUEUE, { most: NOTIFICATIONS_PER_ROUND, now });
  for (const { id } of await claimLanes(db, now)) {
    serveLane(db, id, clock).catch((error: unknown) => faults.push(error));
  }
  const { at }: { at: string | null } = await db('webhookDeliveries')
    .join('webhooks', 'webhooks.id', 'webhookId')
    .first(db.raw('min(greatest(next_at, busy_until)) as at'))
    .whereNotNull('nextAt');
  const wait = at === null ? null : Math.max(0, Date.parse(at) - clock().getTime());
  const isMoreLeft = rows[0].count === NOTIFICATIONS_PER_ROUND;
  return { againInMs: isMoreLeft ? 0 : wait, faults: faults.splice(0) };
}
