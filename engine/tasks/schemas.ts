import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { LINK_TYPES, TASK_KINDS } from '../planning/plan.js';
import { SETTABLE_STATUSES } from '../planning/statuses.js';
import { status } from '../projects/schemas.js';

export const NewTask = z.strictObject({
  parentId: field.id,
  name: field.name,
  start: field.day.nullish().describe('The parent’s start unless given'),
  duration: field.duration.nullish(),
});
export type NewTask = z.output<typeof NewTask>;

export const TaskEdit = z
  .strictObject({
    name: field.name,
    start: field.day,
    end: field.day,
    duration: field.duration,
    status: z.enum([...SETTABLE_STATUSES, 'waiting', 'skipped']),
    startIsMilestone: z.boolean(),
    endIsMilestone: z.boolean(),
    reason: field.comment.nullable(),
  })
  .partial();
export type TaskEdit = z.output<typeof TaskEdit>;

export const TaskView = z
  .object({
    id: field.id,
    projectId: field.id,
    parentId: field.id.nullable(),
    code: z.string(),
    name: z.string(),
    kind: z.enum(TASK_KINDS).describe('People drive a task; a process drives its steps and groups'),
    status,
    start: z.iso.date(),
    end: z.iso.date(),
    duration: z.int(),
    startIsMilestone: z.boolean(),
    endIsMilestone: z.boolean(),
    atRisk: z.boolean(),
    processId: field.id.nullable().describe('The process that drives it'),
    elementId: z.string().nullable(),
    pass: z.int(),
  })
  .meta({ id: 'Task' });

export const Changed = z.object({ changed: z.array(TaskView) });

export const NewDependency = z.strictObject({
  from: field.id,
  to: field.id,
  type: z.enum(LINK_TYPES).default('FS'),
  lag: z
    .int()
    .min(-LIMITS.durationDays)
    .max(LIMITS.durationDays)
    .default(0)
    .describe('Working days'),
});
export type NewDependency = z.output<typeof NewDependency>;

export const DependencyView = z
  .object({
    id: field.id,
    from: field.id,
    to: field.id,
    type: z.enum(LINK_TYPES),
    lag: z.int(),
    fromProcess: z.boolean(),
  })
  .meta({ id: 'Dependency' });

export const AssignmentView = z
  .object({
    id: field.id,
    taskId: field.id,
    resourceId: field.id,
    name: z.string(),
    role: z.string(),
    signs: z.boolean(),
  })
  .meta({ id: 'Assignment' });

export const TreeView = z.object({
  items: z.array(TaskView),
  next: z.null(),
  dependencies: z.array(DependencyView),
  assignments: z.array(AssignmentView),
});

export const TaskDetail = TaskView.extend({
  description: z.string(),
  estimateMinutes: z.int().nullable(),
  role: z.string().nullable().describe('The role of a step’s assignments'),
  baseline: z
    .object({ start: field.day, end: field.day })
    .nullable()
    .describe('The plan at launch'),
  can: z.object({ edit: z.boolean(), add: z.boolean(), assign: z.boolean() }),
  statuses: z.array(z.enum(SETTABLE_STATUSES)).describe('Those that the caller may ask for'),
}).meta({ id: 'TaskDetail' });

export const HistoryEntry = z
  .object({
    id: field.id,
    at: field.instant,
    person: z.string().nullable().describe('A name; null for a timer'),
    before: field.variables,
    after: field.variables,
    reason: z.string().nullable(),
  })
  .meta({ id: 'HistoryEntry' });
