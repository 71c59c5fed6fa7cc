import { z } from 'zod';
import * as field from '../fields.js';

export const NewBaseline = z.strictObject({ name: field.name });

export const BaselineView = z
  .object({ id: field.id, name: z.string(), createdAt: field.instant })
  .meta({ id: 'Baseline' });

export const Variance = z.object({
  start: z.iso.date(),
  end: z.iso.date(),
  startVariance: z.int().describe('Working days by which the task now starts later'),
  endVariance: z.int().describe('Working days by which the task now ends later'),
});

export const BaselineDetail = BaselineView.extend({
  items: z.array(Variance.extend({ taskId: z.string() })),
}).meta({ id: 'BaselineDetail' });
