import { readAccount } from '../../engine/basecamp/account.js';
import { listImports, readImport, startImport, stopImport } from '../../engine/basecamp/imports.js';
import * as basecamp from '../../engine/basecamp/schemas.js';
import { ById } from '../../engine/fields.js';
import { LIMITS } from '../../engine/limits.js';
import { exportPlan } from '../../engine/ms-project/export.js';
import { importCommand } from '../../engine/ms-project/import.js';
import { ExportQuery, Imported, ImportQuery } from '../../engine/ms-project/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';
import { saveAs } from '../serve-download.js';

export const exchange = [
  route({
    method: 'post',
    path: '/projects/import',
    summary: 'Import an MPX or MS Project XML file, as a project or under a task',
    isCommand: true,
    query: ImportQuery,
    body: 'file',
    mostBytes: LIMITS.planFileBytes,
    status: 201,
    answer: Imported,
    handle: async ({ db, actor, body, query, submit }) =>
      submit(await importCommand(db, actor, body, query)),
  }),
  route({
    method: 'get',
    path: '/projects/:id/export',
    summary: 'A project, or the branch of any task, as MPX or MS Project XML',
    params: ById,
    query: ExportQuery,
    answer: 'application/*',
    async handle({ db, actor, params, query, now, ctx }) {
      const { name, type, bytes } = await exportPlan(db, actor, params.id, query.format, now);
      saveAs(ctx, name);
      ctx.type = type;
      return bytes;
    },
  }),
  route({
    method: 'post',
    path: '/basecamp/account',
    summary: 'The projects and people of a Basecamp account, with a proposed mapping',
    body: basecamp.Access,
    answer: basecamp.AccountView,
    handle: ({ db, actor, body }) => readAccount(db, actor, body),
  }),
  route({
    method: 'post',
    path: '/basecamp/imports',
    summary: 'Start importing projects from Basecamp',
    body: basecamp.NewImport,
    status: 201,
    answer: ById,
    async handle({ db, dispatcher, actor, body, now }) {
      const started = await startImport(db, actor, body, now);
      await dispatcher.startJobs();
      return started;
    },
  }),
  route({
    method: 'get',
    path: '/basecamp/imports',
    summary: 'Imports from Basecamp, the newest first',
    query: PageQuery,
    answer: pageOf(basecamp.ImportSummary),
    handle: ({ db, actor, query }) => listImports(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/basecamp/imports/:id',
    summary: 'How far an import has got',
    params: ById,
    answer: basecamp.ImportView,
    handle: ({ db, actor, params }) => readImport(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/basecamp/imports/:id/stop',
    summary: 'Stop an import and forget its token. Projects that have arrived stay',
    params: ById,
    answer: basecamp.ImportView,
    handle: ({ db, actor, params }) => stopImport(db, actor, params.id),
  }),
];
