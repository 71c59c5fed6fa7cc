import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { PRIORITIES } from './priority.js';

const priorityChanges = z
  .array(z.strictObject({ from: field.day, priority: z.enum(PRIORITIES) }))
  .max(LIMITS.priorityChanges)
  .refine((changes) => new Set(changes.map(({ from }) => from)).size === changes.length, {
    error: 'Give each day one priority',
  })
  .overwrite((changes) => changes.toSorted((a, b) => a.from.localeCompare(b.from)))
  .describe('Each holds from its day on. `priority` holds until the first');

export const Terms = z.strictObject({
  description: field.comment,
  estimateMinutes: field.minutes.nullable(),
  priority: z.enum(PRIORITIES),
  priorityChanges,
  isRoutine: z.boolean().describe('Ongoing work, as against work towards an end'),
  isEnabled: z.boolean().describe('A disabled one gives no permission and signs no step'),
  risk: field.percent,
  hourlyCost: field.money.nullable().describe('Copied from the resource unless given'),
});
export type Terms = z.output<typeof Terms>;

const role = field.name.describe('The name of a local role');

export const NewAssignment = Terms.partial().extend({
  resourceId: field.id.describe('A person or a company'),
  role,
});
export type NewAssignment = z.output<typeof NewAssignment>;

export const AssignmentEdit = Terms.extend({ role }).partial();
export type AssignmentEdit = z.output<typeof AssignmentEdit>;

export const AssignmentView = z
  .object({
    id: field.id,
    taskId: field.id,
    resourceId: field.id,
    name: z.string(),
    role: z.string(),
    signs: z.boolean(),
    isEnabled: z.boolean(),
  })
  .meta({ id: 'Assignment' });

export const AssignmentDetail = AssignmentView.extend({
  ...Terms.shape,
  hourlyCost: z.number().nullable().optional().describe('Only for those who may see costs'),
}).meta({ id: 'AssignmentDetail' });
