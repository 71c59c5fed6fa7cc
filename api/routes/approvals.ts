import { randomUUID } from 'node:crypto';
import { demandApproval, listApprovals, readApproval } from '../../engine/approvals/queries.js';
import { reopenWeek } from '../../engine/approvals/reopen.js';
import { readRule, setRule } from '../../engine/approvals/rules.js';
import * as schemas from '../../engine/approvals/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const approvals = [
  route({
    method: 'post',
    path: '/approvals',
    summary: 'Submit a week, or ask to change a milestone or to raise a budget',
    isCommand: true,
    body: schemas.Request,
    status: 201,
    answer: ById,
    handle: ({ submit, body }) =>
      submit({ type: 'requestApproval', projectId: randomUUID(), input: body }),
  }),
  route({
    method: 'post',
    path: '/approvals/:id/withdraw',
    summary: 'Take one’s request back',
    isCommand: true,
    params: ById,
    answer: Done,
    async handle({ db, actor, submit, params, now }) {
      await demandApproval(db, actor, params.id, now);
      return submit({ type: 'withdrawApproval', projectId: params.id, input: params });
    },
  }),
  route({
    method: 'get',
    path: '/approvals',
    summary: 'Requests for approval, the newest first',
    query: schemas.ApprovalsQuery,
    answer: pageOf(schemas.ApprovalView),
    handle: ({ db, actor, query, now }) => listApprovals(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/approvals/:id',
    summary: 'A request, with a week’s hours',
    params: ById,
    answer: schemas.ApprovalDetail,
    handle: ({ db, actor, params, now }) => readApproval(db, actor, params.id, now),
  }),
  route({
    method: 'post',
    path: '/approvals/:id/reopen',
    summary: 'Unlock an approved week',
    params: ById,
    body: schemas.Reopening,
    answer: Done,
    handle: ({ db, actor, params, body, now }) =>
      reopenWeek(db, actor, params.id, body.comment, now),
  }),
  route({
    method: 'get',
    path: '/projects/:id/approval-rule',
    summary: 'What needs approval in a project, and by whom',
    params: ById,
    answer: schemas.RuleView,
    handle: ({ db, actor, params }) => readRule(db, actor, params.id),
  }),
  route({
    method: 'put',
    path: '/projects/:id/approval-rule',
    summary: 'Set that',
    params: ById,
    body: schemas.RuleEdit,
    answer: Done,
    handle: ({ db, actor, params, body, now }) => setRule(db, actor, params.id, body, now),
  }),
];
