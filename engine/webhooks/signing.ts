/** Symmetric signatures, as the Standard Webhooks specification has them. */
import { createHmac, randomBytes } from 'node:crypto';
import { conflict } from '../refusal.js';
import { seal, unseal } from '../store/sealing.js';
import type { Webhook } from './schemas.js';

const PREFIX = 'whsec_';

export const labelOf = ({ id, url }: Pick<Webhook, 'id' | 'url'>) =>
  JSON.stringify(['webhook', id, url]);

export function newSigningSecret(webhook: Pick<Webhook, 'id' | 'url'>) {
  const secret = PREFIX + randomBytes(32).toString('base64');
  const sealed = seal(secret, labelOf(webhook));
  if (sealed) return { secret, sealed };
  const detail = 'Webhooks need an administrator to give Espalier an ESPALIER_SECRET_KEY.';
  throw conflict('no_secret_key', detail);
}

export const secretOf = (webhook: Webhook) => unseal(webhook.sealed, labelOf(webhook));

export function signedHeaders(secret: string, id: string, body: string, now: Date) {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const signature = createHmac('sha256', Buffer.from(secret.slice(PREFIX.length), 'base64'))
    .update(`${id}.${timestamp}.${body}`)
    .digest('base64');
  return {
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}
