import { z } from 'zod';
import * as field from '../fields.js';

export const PRIORITIES = ['low', 'normal', 'high', 'urgent'] as const;

const Terms = z.strictObject({
  description: field.comment,
  estimateMinutes: field.minutes.nullable(),
  priority: z.enum(PRIORITIES),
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
