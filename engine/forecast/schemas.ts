import { z } from 'zod';
import * as field from '../fields.js';

const chance = z.number().min(0).max(1);
const days = {
  p50: field.day.describe('Half of the runs are over by this day'),
  p80: field.day,
  p95: field.day,
  planned: field.day.describe('The project’s end in the plan'),
  chance: chance.describe('Of finishing by then'),
};

const MilestoneChance = z.object({
  task: field.Named,
  day: field.day,
  chance,
  isAtRisk: z.boolean(),
});

export const ForecastView = z
  .object({
    ...days,
    runs: z.int(),
    isEndless: z.boolean().describe('Many runs never left a loop, so the days are too early'),
    milestones: z.array(MilestoneChance.extend({ edge: z.enum(['start', 'end']) })),
    drivers: z
      .array(
        z.object({
          task: field.Named,
          share: chance.describe('Of the spread'),
          days: z.number().describe('The working days that it is still expected to take'),
          passes: z.number().describe('The passes that it is still expected to have'),
        }),
      )
      .describe('The tasks on which the finish depends most'),
    basis: z.object({
      finishedProcesses: z.int(),
      finishedTasks: z.int(),
      assumedSteps: z.int().describe('Steps that lean on the designer’s durations'),
      assumedForks: z
        .int()
        .describe('Forks that lean on the designer’s probabilities, or the default'),
      assumesTasks: z.boolean().describe('Plain tasks lean on their planned durations'),
    }),
  })
  .meta({ id: 'Forecast' });

export const PortfolioEntry = z
  .object({
    id: field.id,
    code: z.string(),
    name: z.string(),
    forecast: z
      .object({ ...days, isFresh: z.boolean() })
      .nullable()
      .describe('Null until one is made'),
    milestone: MilestoneChance.nullable().describe('The least likely'),
  })
  .meta({ id: 'PortfolioEntry' });
