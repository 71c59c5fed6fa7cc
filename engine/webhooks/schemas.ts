import { z } from 'zod';
import * as field from '../fields.js';

function isWebAddress(text: string): boolean {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return false;
  const { username, password } = new URL(text);
  return !username && !password;
}

export const NewWebhook = z.strictObject({
  url: z
    .string()
    .trim()
    .max(2000)
    .refine(isWebAddress, 'Expected an address such as https://example.com/hook, with no password'),
});

export const WebhookEdit = z.strictObject({ isOn: z.boolean() });

export const DeliveryView = z
  .object({
    id: field.id.describe('Sent as webhook-id, the same at every attempt'),
    createdAt: field.instant,
    title: z.string(),
    state: z.enum(['pending', 'delivered', 'failed', 'dropped']),
    attempts: z.int(),
    nextAt: field.instant.nullable(),
    result: z.string().nullable().describe('Of the last attempt'),
    canRetry: z.boolean(),
  })
  .meta({ id: 'WebhookDelivery' });

export const WebhookView = z
  .object({
    id: field.id,
    url: z.string(),
    isOn: z.boolean(),
    createdAt: field.instant,
    deliveries: z.array(DeliveryView).describe('The latest, and any that have failed'),
  })
  .meta({ id: 'Webhook' });

export const WebhookSecret = z.object({
  id: field.id,
  secret: z.string().describe('Given only this once'),
});

export interface Webhook extends Omit<z.output<typeof WebhookView>, 'deliveries'> {
  personId: string;
  sealed: Buffer;
}

export interface Delivery extends Omit<z.output<typeof DeliveryView>, 'title' | 'canRetry'> {
  webhookId: string;
  notificationId: string | null;
}
