import { z } from 'zod';

export const HIT_POLICIES = [
  'UNIQUE',
  'FIRST',
  'PRIORITY',
  'ANY',
  'COLLECT',
  'RULE ORDER',
  'OUTPUT ORDER',
] as const;
export const AGGREGATIONS = ['SUM', 'MIN', 'MAX', 'COUNT'] as const;

/** Its expressions and cells are FEEL. */
export const DecisionTable = z
  .object({
    id: z.string(),
    name: z.string(),
    hitPolicy: z.enum(HIT_POLICIES),
    aggregation: z.enum(AGGREGATIONS).nullable(),
    inputs: z.array(z.object({ label: z.string(), expression: z.string() })),
    outputs: z.array(
      z.object({
        name: z.string(),
        ranking: z.string().describe('Its values, the highest priority first'),
        otherwise: z.string().describe('Its value when no rule matches'),
      }),
    ),
    rules: z.array(
      z.object({ when: z.array(z.string()), then: z.array(z.string()), note: z.string() }),
    ),
  })
  .meta({ id: 'DecisionTable' });
export type DecisionTable = z.output<typeof DecisionTable>;

export const matchesAll = (cell: string): boolean => cell === '' || cell === '-';

export const isRanked = ({ hitPolicy }: DecisionTable): boolean =>
  hitPolicy === 'PRIORITY' || hitPolicy === 'OUTPUT ORDER';
