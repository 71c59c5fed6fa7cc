import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import { changeIssues, deleteIssue } from '../../engine/issues/change.js';
import { addIssue, cloneIssue } from '../../engine/issues/create.js';
import { HistoryQuery, listHistory } from '../../engine/issues/history.js';
import { mergeIssues } from '../../engine/issues/merge.js';
import { parentFor } from '../../engine/issues/promote.js';
import { listIssues, listIssueTags, readIssue } from '../../engine/issues/queries.js';
import { rightsOnTask } from '../../engine/issues/rights.js';
import * as schemas from '../../engine/issues/schemas.js';
import { OfferedTask, offerTasks, TasksQuery } from '../../engine/issues/tasks.js';
import { fileToDo } from '../../engine/issues/to-dos.js';
import * as views from '../../engine/issues/views.js';
import { projectIdOf } from '../../engine/projects/tree.js';
import { pageOf } from '../../engine/store/paging.js';
import { TaskView } from '../../engine/tasks/views.js';
import { route } from '../route.js';
import { issueComments } from './issue-comments.js';
import { issueSettings } from './issue-settings.js';

export const issues = [
  route({
    method: 'get',
    path: '/issues',
    summary: 'The issues that the caller may read, and their own to-dos',
    query: schemas.IssuesQuery,
    answer: pageOf(views.IssueView),
    handle: ({ db, actor, query }) => listIssues(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/issues',
    summary: 'File an issue on a task, or note a to-do',
    body: schemas.NewIssue,
    status: 201,
    answer: views.IssueDetail,
    handle: async ({ db, actor, body, now }) =>
      readIssue(db, actor, await addIssue(db, actor, body, now)),
  }),
  route({
    method: 'patch',
    path: '/issues',
    summary: 'Make one change to many issues: to all of them, or none',
    body: schemas.BulkEdit,
    answer: views.ChangedIssues,
    handle: ({ db, actor, body: { ids, ...edit }, now }) => changeIssues(db, actor, ids, edit, now),
  }),
  route({
    method: 'get',
    path: '/issues/:id',
    summary: 'An issue',
    params: ById,
    answer: views.IssueDetail,
    handle: ({ db, actor, params }) => readIssue(db, actor, params.id),
  }),
  route({
    method: 'patch',
    path: '/issues/:id',
    summary: 'Change, move, hand over or reorder an issue',
    params: ById,
    body: schemas.IssueEdit,
    answer: views.ChangedIssues,
    handle: ({ db, actor, params, body, now }) => changeIssues(db, actor, [params.id], body, now),
  }),
  route({
    method: 'delete',
    path: '/issues/:id',
    summary: 'Delete an issue for good',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => deleteIssue(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/issues/:id/history',
    summary: 'Its changes and hand-overs, the newest first',
    params: ById,
    query: HistoryQuery,
    answer: pageOf(views.HistoryView),
    handle: ({ db, actor, params, query }) => listHistory(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/issues/:id/clone',
    summary: 'Make a new issue like this one',
    params: ById,
    status: 201,
    answer: views.IssueDetail,
    handle: async ({ db, actor, params, now }) =>
      readIssue(db, actor, await cloneIssue(db, actor, params.id, now)),
  }),
  route({
    method: 'post',
    path: '/issues/:id/merge',
    summary: 'Merge duplicates into this issue, and close them',
    params: ById,
    body: schemas.Merge,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => mergeIssues(db, actor, params.id, body.ids, now),
  }),
  route({
    method: 'post',
    path: '/issues/:id/promote',
    summary: 'Make a task of an issue, and close the issue',
    isCommand: true,
    params: ById,
    body: schemas.Promotion,
    status: 201,
    answer: TaskView,
    async handle({ db, actor, submit, params, body }) {
      const parentId = await parentFor(db, actor, params.id, body.parentId);
      const projectId = await projectIdOf(db, 'tasks', parentId);
      return submit({ type: 'promoteIssue', projectId, input: { ...params, parentId } });
    },
  }),
  route({
    method: 'post',
    path: '/issues/:id/file',
    summary: 'File a to-do on a task as a worklog, and close it. Gives the worklog’s id',
    params: ById,
    body: schemas.Filing,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => fileToDo(db, actor, params.id, body, now),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/issue-rights',
    summary: 'What the caller may do with a task’s issues',
    params: ById,
    answer: views.TaskIssueRights,
    handle: ({ db, actor, params }) => rightsOnTask(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/issue-tags',
    summary: 'The tags that are most used on issues',
    query: schemas.IssueFilter.pick({ q: true }),
    answer: pageOf(z.string()),
    handle: ({ db, actor, query }) => listIssueTags(db, actor, query.q),
  }),
  route({
    method: 'get',
    path: '/issue-tasks',
    summary: 'Some tasks by name, among those with whose issues the caller has to do',
    query: TasksQuery,
    answer: pageOf(OfferedTask),
    handle: ({ db, actor, query }) => offerTasks(db, actor, query),
  }),
  ...issueComments,
  ...issueSettings,
];
