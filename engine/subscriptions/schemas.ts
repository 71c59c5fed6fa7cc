import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { EVENTS } from './events.js';

export const events = z.array(z.enum(EVENTS)).max(50);

export const Wish = z.strictObject({ events, withDescendants: z.boolean().default(true) });
export type Wish = z.output<typeof Wish>;

export const Push = z.strictObject({
  personIds: z.array(field.id).min(1).max(LIMITS.workgroupPeople),
  events: events.optional().describe('Unless given, the defaults of their roles on the task'),
  withDescendants: z.boolean().default(true),
});
export type Push = z.output<typeof Push>;

const terms = {
  events,
  withDescendants: z.boolean(),
  source: z.enum(['own', 'role']).describe('`role` for the defaults of an assignment’s role'),
};

export const SubscriptionView = z
  .object({ id: field.id.describe('The task’s'), code: z.string(), name: z.string(), ...terms })
  .meta({ id: 'Subscription' });

export const TaskSubscriptions = z
  .object({
    own: z.object(terms).nullable(),
    inherited: z.array(SubscriptionView).describe('The caller’s on tasks above, that reach it'),
    assignees: z
      .array(field.Named.extend({ events }))
      .describe('What each hears through this task; only for those who may assign'),
  })
  .meta({ id: 'TaskSubscriptions' });
