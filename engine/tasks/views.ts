import { z } from 'zod';
import { AssignmentDetail, AssignmentView } from '../assignments/schemas.js';
import { Variance } from '../baselines/schemas.js';
import * as field from '../fields.js';
import { LINK_TYPES, TASK_KINDS } from '../planning/plan.js';
import { SETTABLE_STATUSES } from '../planning/statuses.js';
import { status } from '../projects/schemas.js';

// Answers are checked on their way out, 10,000 tasks at a time, so what the database has already
// checked is described here and not matched again.
const id = z.string().meta({ format: 'uuid' });
const day = z.string().meta({ format: 'date' });

export const TaskView = z
  .object({
    id,
    projectId: id,
    parentId: id.nullable(),
    code: z.string(),
    name: z.string(),
    kind: z.enum(TASK_KINDS).describe('People drive a task; a process drives its steps and groups'),
    status,
    start: day,
    end: day,
    duration: z.int(),
    startIsMilestone: z.boolean(),
    endIsMilestone: z.boolean(),
    atRisk: z.boolean(),
    processId: id.nullable().describe('The process that drives it'),
    elementId: z.string().nullable(),
    pass: z.int(),
  })
  .meta({ id: 'Task' });
export type TaskView = z.input<typeof TaskView>;

export const Changed = z.object({ changed: z.array(TaskView) });

const progress = z.int().describe('In percent');

export const TreeTask = TaskView.extend({
  progress,
  slack: z.int().nullable().describe('Working days; 0 on the critical path, null once closed'),
  canEdit: z.boolean(),
}).meta({ id: 'TreeTask' });

export const ListedTask = TaskView.extend({
  progress,
  projectName: z.string().nullable().describe('Null if the caller sees only a part of the project'),
  milestone: day.nullable().describe('The day of its next milestone'),
  closedAt: field.instant.nullable(),
  tags: z.array(z.string()),
}).meta({ id: 'ListedTask' });

export const DependencyView = z
  .object({
    id,
    from: id,
    to: id,
    type: z.enum(LINK_TYPES),
    lag: z.int(),
    fromProcess: z.boolean(),
  })
  .meta({ id: 'Dependency' });

export const TreeView = z
  .object({
    items: z.array(TreeTask),
    next: z.string().nullable().describe('Always null'),
    dependencies: z.array(DependencyView),
    assignments: z.array(AssignmentView),
    canChange: z.boolean().describe('The caller may edit some task, or add one'),
    undo: z
      .string()
      .nullable()
      .describe('The caller’s last change to the plan, which they can undo'),
  })
  .meta({ id: 'Tree' });

const Brief = TaskView.pick({ id: true, code: true, name: true }).meta({ id: 'TaskName' });
const Linked = DependencyView.extend({ task: Brief });

export const TaskDetail = TreeTask.extend({
  type: field.Named.nullable(),
  tags: z.array(z.string()),
  description: z.string(),
  deliverables: z.string(),
  relevance: z.int(),
  typedProgress: z.int(),
  progressByWorklog: z.boolean(),
  fullOnClose: z.boolean(),
  elapsed: z.int().describe('The percentage of its working days that lie before today'),
  estimateMinutes: z.int().nullable(),
  work: z.object({ done: z.number(), estimated: z.number() }).describe('Minutes, over the branch'),
  role: z.string().nullable().describe('The role of a step’s assignments'),
  path: z.array(Brief).describe('The tasks above it that the caller may see, the highest first'),
  children: z.int(),
  areaId: id.nullable(),
  passesPermissions: z.boolean(),
  predecessors: z.array(Linked),
  successors: z.array(Linked),
  milestones: z
    .array(Brief.extend({ edge: z.enum(['start', 'end']), day, atRisk: z.boolean(), status }))
    .describe('Those of its branch, by day'),
  assignments: z.array(AssignmentDetail),
  baselines: z.array(Variance.extend({ id, name: z.string() })),
  can: z.object({
    edit: z.boolean(),
    report: z.boolean().describe('Set its progress, and finish it'),
    add: z.boolean(),
    assign: z.boolean(),
    move: z.boolean(),
    delete: z.boolean(),
    comment: z.boolean(),
    writeDocuments: z.boolean(),
    logWork: z.boolean(),
    switchPassing: z.boolean().describe('Change whether it passes permissions down'),
    seeCosts: z.boolean(),
    startProcess: z.boolean(),
  }),
  statuses: z.array(z.enum(SETTABLE_STATUSES)).describe('Those that the caller may ask for'),
}).meta({ id: 'TaskDetail' });

export const HistoryEntry = z
  .object({
    id: z.string(),
    at: field.instant,
    person: z.string().nullable().describe('A name; null for a timer'),
    before: field.variables,
    after: field.variables,
    reason: z.string().nullable(),
  })
  .meta({ id: 'HistoryEntry' });

/**
 * Only what an answer shows of a task, for results that are stored before they are sent. It is
 * spelt out because objects made this way are built and serialised several times as fast.
 */
export const viewOf = (task: TaskView): TaskView => ({
  id: task.id,
  projectId: task.projectId,
  parentId: task.parentId,
  code: task.code,
  name: task.name,
  kind: task.kind,
  status: task.status,
  start: task.start,
  end: task.end,
  duration: task.duration,
  startIsMilestone: task.startIsMilestone,
  endIsMilestone: task.endIsMilestone,
  atRisk: task.atRisk,
  processId: task.processId,
  elementId: task.elementId,
  pass: task.pass,
});
