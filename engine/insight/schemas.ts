import { z } from 'zod';
import { versionNumber } from '../definitions/schemas.js';
import * as field from '../fields.js';

export const InsightQuery = z.object({
  version: versionNumber.optional().describe('Left out, all of them'),
});
export type InsightQuery = z.output<typeof InsightQuery>;

export const LogQuery = InsightQuery.extend({ format: z.enum(['csv', 'xes']).default('csv') });

const hours = z.number().nullable().describe('By the clock, with nights and days off');

export const InsightView = z
  .object({
    elements: z.array(
      z.object({
        elementId: z.string(),
        name: z.string(),
        isGroup: z.boolean(),
        projects: z.int().describe('The processes that have come to it'),
        passes: z.int(),
        reworkRate: z.number().describe('The share of those processes that came to it again'),
        hours: hours.describe('All its finished passes together, by the clock'),
        medianHours: hours,
      }),
    ),
    versions: z.array(
      z.object({
        version: z.int(),
        running: z.int(),
        finished: z.int(),
        medianHours: hours,
        p80Hours: hours,
      }),
    ),
  })
  .meta({ id: 'Insight' });

export const ReplayView = z
  .object({
    name: z.string(),
    projectId: field.id,
    onward: z
      .record(z.string(), z.array(z.string()))
      .describe('For each element that had a second pass: those that went back to waiting with it'),
    passes: z.array(
      z.object({
        elementId: z.string(),
        name: z.string(),
        isGroup: z.boolean(),
        number: z.int(),
        openedAt: field.instant,
        closedAt: field.instant.nullable(),
        endedAs: z.enum(['completed', 'rewound', 'interrupted', 'cancelled']).nullable(),
        person: z.string().nullable(),
        button: z.string().nullable(),
        comment: z.string().nullable(),
      }),
    ),
  })
  .meta({ id: 'Replay' });
