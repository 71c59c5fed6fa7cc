import { z } from 'zod';
import * as field from '../fields.js';
import { PageQuery } from '../store/paging.js';
import { type ApprovalKind, type ApprovalState, DEFINITION_OF, STATE_WORDS } from './kinds.js';

const kind = z.enum(Object.keys(DEFINITION_OF) as [ApprovalKind]);
const state = z.enum(Object.keys(STATE_WORDS) as [ApprovalState]);

export const MilestoneEdit = z
  .object({
    start: field.day,
    end: field.day,
    startIsMilestone: z.boolean(),
    endIsMilestone: z.boolean(),
  })
  .partial();
export type MilestoneEdit = z.output<typeof MilestoneEdit>;

const reason = field.comment.default('');

export const Request = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('week'), week: field.day.describe('Any day of it'), reason }),
    z.strictObject({
      kind: z.literal('milestone'),
      taskId: field.id,
      reason,
      ...MilestoneEdit.shape,
    }),
    z.strictObject({ kind: z.literal('budget'), taskId: field.id, amount: field.decimal, reason }),
  ])
  .meta({ id: 'ApprovalRequest' });
export type Request = z.output<typeof Request>;

/** What was asked for, beside what there was. */
export interface Terms {
  edit?: MilestoneEdit;
  was?: MilestoneEdit;
  amount?: string;
  wasAmount?: string | null;
}

/** A row of `approvals`. */
export interface Approval {
  id: string;
  kind: ApprovalKind;
  requesterId: string;
  week: string | null;
  taskId: string | null;
  terms: Terms;
  reason: string;
  state: ApprovalState;
  deciderId: string | null;
  comment: string | null;
  createdAt: string;
  changedAt: string;
}

export const ApprovalsQuery = PageQuery.extend({
  taskId: field.id.optional(),
  personId: field.id.optional().describe('Who asked'),
  week: field.day.optional().describe('Any day of it'),
});

export const ApprovalView = z
  .object({
    id: field.id.describe('Also that of the project that runs it'),
    kind,
    state,
    requester: field.Named.nullable(),
    reason: z.string(),
    decider: field.Named.nullable(),
    comment: z.string().nullable().describe('The decider’s, or why it could not be applied'),
    createdAt: field.instant,
    week: field.day.nullable(),
    task: field.Named.nullable(),
    edit: MilestoneEdit.optional(),
    was: MilestoneEdit.optional(),
    amount: z.string().optional().describe('Only for those who may see the task’s costs'),
    wasAmount: z.string().nullable().optional(),
    waitsFor: z.array(z.string()).describe('Names'),
    canWithdraw: z.boolean(),
    canReopen: z.boolean(),
  })
  .meta({ id: 'Approval' });

export const ApprovalDetail = ApprovalView.extend({
  work: z
    .array(
      z.object({
        task: field.Named.nullable().describe('Null for all that the caller may not read'),
        minutes: z.array(z.int()).describe('From Monday to Sunday'),
      }),
    )
    .describe('Of a week, as it stands'),
}).meta({ id: 'ApprovalDetail' });

export const Reopening = z.strictObject({ comment: field.comment.min(1, 'Say why') });

export const RuleEdit = z.strictObject({
  milestones: z.boolean(),
  budgets: z.boolean(),
  approverIds: z.array(field.id).max(20).describe('Any one of them decides'),
});
export type Rule = z.output<typeof RuleEdit>;

export const RuleView = z
  .object({ ...RuleEdit.shape, approvers: z.array(field.Named), canChange: z.boolean() })
  .meta({ id: 'ApprovalRule' });
