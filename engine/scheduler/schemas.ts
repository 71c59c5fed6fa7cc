import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { NewProject } from '../projects/schemas.js';
import { Timing } from './timing.js';

const projectName = field.name.describe('`{date}` stands for the day of the run');

export const Work = z.discriminatedUnion('kind', [
  NewProject.pick({
    areaId: true,
    variables: true,
    assignees: true,
    shareWithAssignees: true,
  }).extend({
    kind: z.literal('start'),
    projectName,
    definition: z.string().min(1, 'Choose a definition').max(200).describe('A key'),
  }),
  z.strictObject({
    kind: z.literal('copy'),
    projectName,
    areaId: field.startingArea,
    sourceIds: z.array(field.id).min(1, 'Choose a template').max(LIMITS.branchesPerCopy),
    inSequence: z.boolean().default(false).describe('Each copy follows the one before'),
    keepAssignments: z.boolean().default(false),
    keepBudgets: z.boolean().default(false),
    keepLinks: z.boolean().default(true),
  }),
]);
export type Work = z.output<typeof Work>;

const makesUp = z.boolean().describe('Runs once, late, for what was missed during an outage');

export const NewJob = z.strictObject({
  name: field.name,
  work: Work,
  timing: Timing,
  makesUp: makesUp.default(true),
});
export type NewJob = z.output<typeof NewJob>;

export const JobEdit = z
  .strictObject({
    name: field.name,
    work: Work.describe('Giving it makes the caller the owner'),
    timing: Timing,
    makesUp,
    isPaused: z.boolean(),
  })
  .partial();
export type JobEdit = z.output<typeof JobEdit>;

export const RunView = z
  .object({
    id: field.id,
    state: z.enum(['waiting', 'running', 'done', 'failed', 'missed']),
    dueAt: field.instant,
    isByHand: z.boolean(),
    startedAt: field.instant.nullable(),
    endedAt: field.instant.nullable(),
    result: z.string().nullable().describe('What it did, or why it failed'),
    projectId: field.id.nullable(),
  })
  .meta({ id: 'ScheduledRun' });
export type RunView = z.output<typeof RunView>;

export const JobView = z
  .object({
    id: field.id,
    key: z.string().nullable().describe('Of a system job'),
    name: z.string(),
    purpose: z.string(),
    owner: field.Named.nullable(),
    timing: Timing,
    when: z.string().describe('Its timing in words'),
    makesUp,
    isPaused: z.boolean(),
    canPause: z.boolean(),
    canRetime: z.boolean(),
    nextAt: field.instant.nullable(),
    lastRun: RunView.nullable(),
  })
  .meta({ id: 'ScheduledJob' });

export const JobDetail = JobView.extend({
  work: Work.nullable(),
  names: z.array(field.Named).describe('Of the people and templates in its work'),
  runs: z.array(RunView).describe('The newest first'),
}).meta({ id: 'ScheduledJobDetail' });

export const Preview = z.object({ when: z.string(), runs: z.array(field.instant) });
