/** What people send about issues. `views.ts` has what they get back. */
import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';
import { Details } from '../tasks/schemas.js';
import { NewWorklog } from '../worklogs/worklogs.js';
import { SEVERITIES } from './severities.js';

const title = z.string().trim().min(1, 'Give a title').max(LIMITS.issueTitleCharacters);
export const severity = z.enum(SEVERITIES);

export const IssueFields = z
  .strictObject({
    title,
    description: field.markdown,
    typeId: field.id.nullable(),
    statusId: field.id,
    severity,
    taskId: field.id,
    assigneeId: field.id.nullable(),
    requesterId: field.id.nullable(),
    due: field.day.nullable(),
    estimateMinutes: field.minutes.nullable(),
    remainingMinutes: field.minutes.nullable().describe('Follows the estimate until it differs'),
    tags: Details.shape.tags.unwrap(),
  })
  .partial();
export type IssueFields = z.output<typeof IssueFields>;

const evenUnassigned = z
  .boolean()
  .optional()
  .describe('Without it, an assignee who isn’t on the task gets 409 `assignment_missing`');

export const NewIssue = IssueFields.extend({
  title,
  taskId: field.id.nullish().describe('Without it, it is the caller’s personal to-do'),
  evenUnassigned,
});
export type NewIssue = z.output<typeof NewIssue>;

export const IssueEdit = IssueFields.extend({
  beforeId: field.id.optional().describe('Puts it just before this issue, with its severity'),
  afterId: field.id.optional().describe('Or just after this one'),
  evenUnassigned,
}).refine(({ beforeId, afterId }) => !beforeId || !afterId, 'Give beforeId or afterId, not both');
export type IssueEdit = z.output<typeof IssueEdit>;

const ids = z.array(field.id).min(1).max(LIMITS.issuesPerCommand);

export const BulkEdit = IssueFields.omit({ title: true, description: true }).extend({
  ids,
  evenUnassigned,
});

export const Merge = z.strictObject({ ids: ids.describe('The duplicates') });

export const Promotion = z.strictObject({
  parentId: field.id.optional().describe('The issue’s task unless given'),
});

export const Filing = NewWorklog.pick({ day: true, minutes: true }).extend({
  taskId: field.id,
  note: field.comment.optional().describe('The to-do’s title unless given'),
});
export type Filing = z.output<typeof Filing>;

export const CommentText = z.strictObject({
  text: field.markdown.refine((given) => given.trim(), 'Write something'),
});

export const IssueFilter = z.object({
  taskId: field.id.optional(),
  withDescendants: z.stringbool().optional().describe('Also those of the tasks under it'),
  kind: z.enum(['issues', 'todos']).optional().describe('Both unless given'),
  state: z.enum(['open', 'closed']).optional().describe('Both unless given'),
  closedSince: field.instant.optional().describe('Leaves out those that were closed before'),
  statusId: field.id.optional(),
  typeId: field.id.optional(),
  severity: severity.optional(),
  assigneeId: z.union([field.id, z.literal('none')]).optional(),
  requesterId: field.id.optional(),
  where: whereOf('issues'),
  dueBy: field.day.optional(),
  tag: field.name.optional(),
  q: field.name.optional().describe('Part of a title or description, or a number'),
});
export type IssueFilter = z.output<typeof IssueFilter>;

export const IssuesQuery = PageQuery.extend({
  ...IssueFilter.shape,
  order: z.enum(['severity', 'due', 'newest', 'updated']).default('severity'),
});
export type IssuesQuery = z.output<typeof IssuesQuery>;

export const StatusEdit = z
  .strictObject({
    name: field.name,
    isClosed: z.boolean().describe('Its issues count as closed'),
    position: z.int().min(0).describe('From 0. A new one goes after the last of its kind'),
  })
  .partial();
export type StatusEdit = z.output<typeof StatusEdit>;

export const NewStatus = StatusEdit.extend({ name: field.name });

export const StatusRemoval = z.object({
  moveTo: field.id.optional().describe('The status that its issues get'),
});

export const TypeName = z.strictObject({ name: field.name });
