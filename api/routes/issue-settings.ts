import { ById, Done, Named } from '../../engine/fields.js';
import { NewStatus, StatusEdit, StatusRemoval, TypeName } from '../../engine/issues/schemas.js';
import { listStatuses, removeStatus, saveStatus } from '../../engine/issues/statuses.js';
import { listIssueTypes, removeIssueType, saveIssueType } from '../../engine/issues/types.js';
import { StatusView } from '../../engine/issues/views.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const issueSettings = [
  route({
    method: 'get',
    path: '/issue-statuses',
    summary: 'The statuses of issues, in their order',
    answer: pageOf(StatusView),
    handle: async ({ db }) => ({ items: await listStatuses(db), next: null }),
  }),
  route({
    method: 'post',
    path: '/issue-statuses',
    summary: 'Add a status',
    body: NewStatus,
    status: 201,
    answer: StatusView,
    handle: ({ db, actor, body, now }) => saveStatus(db, actor, body, now),
  }),
  route({
    method: 'patch',
    path: '/issue-statuses/:id',
    summary: 'Rename or reorder a status, or change whether it closes its issues',
    params: ById,
    body: StatusEdit,
    answer: StatusView,
    handle: ({ db, actor, params, body, now }) => saveStatus(db, actor, body, now, params.id),
  }),
  route({
    method: 'delete',
    path: '/issue-statuses/:id',
    summary: 'Remove a status',
    params: ById,
    query: StatusRemoval,
    answer: Done,
    handle: ({ db, actor, params, query, now }) =>
      removeStatus(db, actor, params.id, now, query.moveTo),
  }),
  route({
    method: 'get',
    path: '/issue-types',
    summary: 'The types of issues',
    answer: pageOf(Named),
    handle: async ({ db }) => ({ items: await listIssueTypes(db), next: null }),
  }),
  route({
    method: 'post',
    path: '/issue-types',
    summary: 'Add a type of issue',
    body: TypeName,
    status: 201,
    answer: Named,
    handle: ({ db, actor, body }) => saveIssueType(db, actor, body.name),
  }),
  route({
    method: 'patch',
    path: '/issue-types/:id',
    summary: 'Rename a type of issue',
    params: ById,
    body: TypeName,
    answer: Named,
    handle: ({ db, actor, params, body }) => saveIssueType(db, actor, body.name, params.id),
  }),
  route({
    method: 'delete',
    path: '/issue-types/:id',
    summary: 'Remove a type that no issue has',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removeIssueType(db, actor, params.id),
  }),
];
