import { ById } from '../../engine/fields.js';
import { BurnDown, burnDown, BurnDownQuery } from '../../engine/issues/burn-down.js';
import { importIssues, previewImport } from '../../engine/issues/import/import.js';
import { Imported, ImportOptions, ImportPreview } from '../../engine/issues/import/schemas.js';
import { route } from '../route.js';

export const issueViews = [
  route({
    method: 'get',
    path: '/tasks/:id/burn-down',
    summary: 'The open issues and hours of a task and those under it, day by day',
    params: ById,
    query: BurnDownQuery,
    answer: BurnDown,
    handle: ({ db, actor, params, query, now }) => burnDown(db, actor, params.id, query, now),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/issues/import',
    summary: 'Import the issues of a CSV or xlsx file: all of them, or none',
    params: ById,
    query: ImportOptions,
    body: 'file',
    status: 201,
    answer: Imported,
    handle: ({ db, actor, params, query, body, now }) =>
      importIssues(db, actor, { taskId: params.id, file: body, options: query }, now),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/issues/import/preview',
    summary: 'How a file would be imported, and what is wrong with it',
    params: ById,
    query: ImportOptions,
    body: 'file',
    answer: ImportPreview,
    handle: ({ db, actor, params, query, body }) =>
      previewImport(db, actor, { taskId: params.id, file: body, options: query }),
  }),
];
