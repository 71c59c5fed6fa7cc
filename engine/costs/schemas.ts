import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';

const amount = z.string().describe('An exact amount with two decimals, such as "1200.50"');

export const BudgetEdit = z.strictObject({
  amount: field.decimal.nullable().describe('The task’s own part. Null removes it'),
});

export const NewAdditionalCost = z.strictObject({
  day: field.day,
  description: z.string().trim().min(1, 'Say what it was for').max(LIMITS.nameCharacters),
  amount: z
    .string()
    .regex(/^-?\d{1,12}(\.\d\d?)?$/, 'Expected an amount such as "1200.50"')
    .describe('An exact amount, such as "1200.50". A refund is negative'),
});
export type NewAdditionalCost = z.output<typeof NewAdditionalCost>;

export const AdditionalCostView = z
  .object({ id: field.id, taskId: field.id, day: field.day, description: z.string(), amount })
  .meta({ id: 'AdditionalCost' });
export type AdditionalCostView = z.output<typeof AdditionalCostView>;

export const CostChangeView = z
  .object({
    id: field.id,
    at: field.instant,
    person: z.string().nullable(),
    description: z.string().nullable().describe('Of the additional cost. Null for the budget'),
    before: amount.nullable(),
    after: amount.nullable(),
  })
  .meta({ id: 'CostChange' });
export type CostChangeView = z.output<typeof CostChangeView>;

export const FiguresView = z
  .object({
    budget: amount.nullable(),
    work: amount.describe('The cost of the worklogs'),
    additional: amount,
    cost: amount.describe('Work and additional costs'),
    left: amount.nullable().describe('Budget less cost'),
    minutes: z.int().describe('Logged'),
    unpricedMinutes: z.int().describe('Those of them that have no hourly cost'),
  })
  .meta({ id: 'CostFigures' });
export type FiguresView = z.output<typeof FiguresView>;

export const CostsQuery = z.object({
  depth: z.coerce
    .number()
    .int()
    .min(0)
    .optional()
    .describe('Levels below the task to list. The sums take in all levels anyway'),
});

export const CostsView = z
  .object({
    currency: z.string().nullable(),
    isPartial: z.boolean().describe('Tasks whose costs the caller may not see are left out'),
    items: z
      .array(
        field.Named.extend({
          code: z.string(),
          parentId: field.id.nullable(),
          depth: z.int(),
          own: FiguresView,
          total: FiguresView.describe('Of its branch'),
          canEdit: z.boolean(),
        }),
      )
      .describe('The task, then its branch in the order of the tree'),
    next: z.null(),
  })
  .meta({ id: 'Costs' });
export type CostsView = z.output<typeof CostsView>;
