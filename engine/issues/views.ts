import { z } from 'zod';
import { PostView } from '../diary/schemas.js';
import * as field from '../fields.js';
import { severity } from './schemas.js';

const { outsider, attachments } = PostView.shape;

const Rights = z.object({
  edit: z.boolean(),
  work: z.boolean().describe('Change its status and time remaining, and hand it over'),
  comment: z.boolean().describe('And attach files'),
  delete: z.boolean(),
  clone: z.boolean(),
  promote: z.boolean().describe('Under its own task, while it is open'),
  log: z.boolean().describe('Log work on its task'),
});
export type Rights = z.output<typeof Rights>;

export const IssueView = z
  .object({
    id: field.id,
    number: z.int(),
    title: z.string(),
    description: z.string().describe('Markdown'),
    status: z.string().describe('Its name'),
    statusId: field.id,
    severity,
    type: field.Named.nullable(),
    task: field.Named.extend({ projectId: field.id, isReadable: z.boolean() })
      .nullable()
      .describe('Null for a to-do'),
    assignee: field.Named.nullable(),
    requester: field.Named.nullable(),
    outsider,
    due: field.day.nullable(),
    estimateMinutes: z.int().nullable(),
    remainingMinutes: z.int().nullable(),
    tags: z.array(z.string()),
    createdAt: field.instant,
    updatedAt: field.instant,
    closedAt: field.instant.nullable().describe('Null while it is open'),
    can: Rights,
  })
  .meta({ id: 'Issue' });
export type IssueView = z.output<typeof IssueView>;

const Reference = IssueView.pick({ id: true, number: true, title: true });

export const IssueDetail = IssueView.extend({
  attachments: z.array(attachments.element.extend({ canRemove: z.boolean() })),
  loggedMinutes: z.int(),
  mergedInto: Reference.nullable(),
  promotedTo: field.Named.nullable(),
}).meta({ id: 'IssueDetail' });

export const ChangedIssues = z.object({
  changed: z.array(IssueView).describe('Those that the caller may still read'),
});

export const CommentView = z
  .object({
    id: field.id,
    person: field.Named.nullable(),
    outsider,
    byMail: z.boolean(),
    mergedFrom: z.int().nullable().describe('The number of the issue from which it came'),
    text: z.string().describe('Markdown'),
    attachments,
    at: field.instant,
    editedAt: field.instant.nullable(),
  })
  .meta({ id: 'IssueComment' });

const value = z.union([z.string(), z.int(), z.null()]);
const Change = z.object({
  field: z.string().describe('`assignee` marks a hand-over'),
  before: value,
  after: value,
});
export type Change = z.output<typeof Change>;

export const HistoryView = z
  .object({
    id: field.id,
    at: field.instant,
    person: field.Named.nullable(),
    changes: z.array(Change),
  })
  .meta({ id: 'IssueHistoryEntry' });

export const StatusView = z
  .object({ id: field.id, name: z.string(), position: z.int(), isClosed: z.boolean() })
  .meta({ id: 'IssueStatus' });

export const MissingAssignment = z
  .object({
    task: field.Named,
    person: field.Named,
    canAssign: z.boolean().describe('The caller may add it'),
    wouldSee: z.boolean().describe('The person would see the issue even without it'),
  })
  .meta({ id: 'MissingAssignment' });
export type MissingAssignment = z.output<typeof MissingAssignment>;

export const TaskIssueRights = z.object({
  name: z.string().describe('The task’s'),
  read: z.boolean().describe('All of its issues, and not only one’s own'),
  add: z.boolean(),
  edit: z.boolean(),
});
