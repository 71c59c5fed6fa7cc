import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ById } from '../../engine/fields.js';
import { listProjects, readProject } from '../../engine/projects/queries.js';
import * as schemas from '../../engine/projects/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { readTree } from '../../engine/tasks/queries.js';
import { Edits } from '../../engine/tasks/schemas.js';
import { Changed, TreeView } from '../../engine/tasks/views.js';
import { route } from '../route.js';

export const projects = [
  route({
    method: 'post',
    path: '/projects',
    summary: 'Start a project; its id is also its root task’s',
    isCommand: true,
    body: schemas.NewProject,
    status: 201,
    answer: ById,
    handle: ({ submit, body }) =>
      submit({ type: 'startProject', projectId: randomUUID(), input: body }),
  }),
  route({
    method: 'get',
    path: '/projects',
    summary: 'The projects that the caller may see, the newest first',
    query: schemas.ProjectsQuery,
    answer: pageOf(schemas.ProjectSummary),
    handle: ({ db, actor, query }) => listProjects(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/projects/:id',
    summary: 'A project, its definition’s version, and what its process waits for',
    params: ById,
    answer: schemas.ProjectView,
    handle: ({ db, actor, params }) => readProject(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/projects/:id/tasks',
    summary: 'All of the tree that the caller may see, unpaged, the root first',
    params: ById,
    answer: TreeView,
    handle: ({ db, actor, params, now }) => readTree(db, actor, params.id, now),
  }),
  route({
    method: 'post',
    path: '/projects/:id/edits',
    summary: 'Add, move, change, link, unlink and delete many tasks, in order, all or none',
    isCommand: true,
    isLarge: true,
    params: ById,
    body: Edits,
    answer: Changed,
    handle: ({ submit, params, body }) =>
      submit({ type: 'editPlan', projectId: params.id, input: body }),
  }),
  route({
    method: 'post',
    path: '/projects/:id/undo',
    summary: 'Take back the caller’s last change to the plan; 409 if it has been built on',
    isCommand: true,
    params: ById,
    answer: Changed.extend({ undone: z.string() }),
    handle: ({ submit, params }) => submit({ type: 'undo', projectId: params.id, input: {} }),
  }),
  route({
    method: 'delete',
    path: '/projects/:id/undo',
    summary: 'Let the caller’s last change stand, so that the one before it can be undone',
    isCommand: true,
    params: ById,
    answer: z.object({ skipped: z.string() }),
    handle: ({ submit, params }) => submit({ type: 'skipUndo', projectId: params.id, input: {} }),
  }),
];
