import { z } from 'zod';
import { VersionName } from '../definitions/schemas.js';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { STATUSES } from '../planning/plan.js';
import { PageQuery } from '../store/paging.js';

export const status = z.enum(STATUSES).meta({ id: 'Status' });

export const NewProject = z.strictObject({
  name: field.name,
  start: field.day.nullish().describe('Today unless given'),
  areaId: field.startingArea,
  definition: z.string().max(200).nullish().describe('A key; without it, a plain project'),
  variables: field.variables.nullish(),
  assignees: z
    .record(z.string(), z.array(field.id).max(100))
    .nullish()
    .describe('Person ids, by element id or role name'),
  correlationKey: field.name.nullish().describe('What messages can name its process by'),
  shareWithAssignees: z
    .boolean()
    .optional()
    .describe('Lets all assignees follow the whole project'),
});
export type NewProject = z.output<typeof NewProject>;

export const NewProcess = NewProject.omit({ areaId: true }).extend({
  name: field.name.optional().describe('The definition’s unless given'),
  definition: z.string().max(200).describe('A key'),
  afterIds: z
    .array(field.id)
    .max(100)
    .optional()
    .describe('Tasks that must be done before it begins'),
});
export type NewProcess = z.output<typeof NewProcess>;

export const ProjectsQuery = PageQuery.extend({
  show: z.enum(['open', 'closed', 'all']).default('all'),
  q: z.string().max(200).optional(),
  where: whereOf('projects'),
  areaId: z.union([field.id, z.literal('none')]).optional(),
});

export const ProjectSummary = z
  .object({
    id: field.id,
    code: z.string(),
    name: z.string(),
    status,
    start: field.day,
    end: field.day,
    isSample: z.boolean(),
    areaId: field.id.nullable(),
    definition: VersionName,
  })
  .meta({ id: 'ProjectSummary' });

const ActionView = z
  .object({
    id: field.id,
    elementId: z.string(),
    name: z.string(),
    attempts: z.int(),
    code: z.string().nullable().describe('Of the last failure'),
    message: z.string().nullable(),
    at: field.instant,
  })
  .meta({ id: 'Action' });

export const ProcessView = z
  .object({
    id: field.id,
    status,
    definition: VersionName,
    variables: field.variables,
    correlationKey: z.string().describe('What messages can name it by'),
    waits: z
      .array(
        z.object({
          elementId: z.string(),
          name: z.string(),
          type: z.enum([
            'timer',
            'message',
            'signal',
            'error',
            'escalation',
            'condition',
            'manual',
          ]),
          awaits: z.string().nullable().describe('A name, a code or a condition'),
          correlationKey: z.string().nullable().describe('Of a message'),
          on: z.string().nullable().describe('The name of the task that the event is attached to'),
          dueAt: field.instant.nullable().describe('Of a timer'),
        }),
      )
      .describe('The events that the process waits or listens for'),
    actions: z.array(ActionView).describe('Those that are under way'),
    incidents: z.array(ActionView).describe('Actions that have failed, and wait for a manager'),
    canManage: z.boolean(),
  })
  .meta({ id: 'Process' });

export const ProjectView = ProjectSummary.extend(ProcessView.shape).meta({ id: 'Project' });

export const Intervention = z
  .strictObject({
    variables: field.variables.nullish(),
    reason: field.comment.nullish().describe('For the log'),
  })
  .meta({ id: 'Intervention' });
export type Intervention = z.output<typeof Intervention>;
