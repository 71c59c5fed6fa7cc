import { randomUUID } from 'node:crypto';
import { ById } from '../../engine/fields.js';
import { listProjects, readProject } from '../../engine/projects/queries.js';
import * as schemas from '../../engine/projects/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { readTree } from '../../engine/tasks/queries.js';
import { TreeView } from '../../engine/tasks/schemas.js';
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
    handle: ({ db, actor, params }) => readTree(db, actor, params.id),
  }),
];
