import { ById, Done } from '../../engine/fields.js';
import { LIMITS } from '../../engine/limits.js';
import { missing } from '../../engine/refusal.js';
import { composeReport } from '../../engine/reports/compose.js';
import { keepSnapshot, mailReport, reportFile } from '../../engine/reports/deliver.js';
import { readLogo, setLogo } from '../../engine/reports/logo.js';
import * as pages from '../../engine/reports/public-pages.js';
import * as schemas from '../../engine/reports/schemas.js';
import { voiceIn } from '../../engine/words/voice.js';
import { serveInert } from '../browser-guards.js';
import { route } from '../route.js';
import { saveAs } from '../serve-download.js';

export const reports = [
  route({
    method: 'get',
    path: '/tasks/:id/report',
    summary: 'A task’s report. A section that the caller may not see is left out',
    params: ById,
    query: schemas.ReportQuery,
    answer: schemas.ReportView,
    handle: async ({ db, actor, params, query, now }) =>
      composeReport(db, actor, params.id, query.sections, now, {
        voice: await voiceIn(db, query.language),
      }),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/report.pdf',
    summary: 'The same as a PDF',
    params: ById,
    query: schemas.ReportQuery,
    answer: 'application/pdf',
    handle: async ({ db, actor, params, query, now, ctx }) => {
      const { name, bytes } = await reportFile(db, actor, params.id, query, now);
      saveAs(ctx, name);
      return bytes;
    },
  }),
  route({
    method: 'post',
    path: '/tasks/:id/report/mail',
    summary: 'Mail that PDF',
    params: ById,
    body: schemas.Mailing,
    answer: Done,
    handle: ({ db, actor, params, body, now }) => mailReport(db, actor, params.id, body, now),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/report/snapshots',
    summary: 'Keep that PDF among the task’s documents',
    params: ById,
    body: schemas.Chosen,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => keepSnapshot(db, actor, params.id, body, now),
  }),
  route({
    method: 'get',
    path: '/logo',
    summary: 'The company’s logo, which public pages show too',
    open: true,
    answer: 'image/jpeg',
    handle: async ({ db, ctx }) => {
      const logo = await readLogo(db);
      if (!logo) throw missing('logo');
      serveInert(ctx, 'image/jpeg');
      return logo;
    },
  }),
  route({
    method: 'put',
    path: '/logo',
    summary: 'Set it, from a JPEG file',
    body: 'file',
    mostBytes: LIMITS.logoBytes,
    answer: Done,
    handle: ({ db, actor, body }) => setLogo(db, actor, body),
  }),
  route({
    method: 'delete',
    path: '/logo',
    summary: 'Remove it',
    answer: Done,
    handle: ({ db, actor }) => setLogo(db, actor, null),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/public-page',
    summary: 'Whether a task has a public page, and what it shows',
    params: ById,
    answer: schemas.PageSettings,
    handle: ({ db, actor, params }) => pages.readPageSettings(db, actor, params.id),
  }),
  route({
    method: 'put',
    path: '/tasks/:id/public-page',
    summary: 'Publish it, or change it',
    params: ById,
    body: schemas.PageEdit,
    answer: schemas.PageSettings,
    handle: ({ db, actor, params, body }) => pages.publishPage(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/tasks/:id/public-page',
    summary: 'Turn it off, which ends its address',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => pages.closePage(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/public/:token',
    summary: 'Read a public page. It is a POST, so that the key stays out of logs',
    open: true,
    params: schemas.ByToken,
    body: schemas.Visit,
    answer: schemas.PublicPage,
    handle: ({ db, params, body, ctx, now }) =>
      pages.openPage(db, { ...params, ...body, address: ctx.ip }, now),
  }),
  route({
    method: 'post',
    path: '/public/:token/proposals',
    summary: 'File a proposal there, as an issue',
    open: true,
    params: schemas.ByToken,
    body: schemas.Proposal,
    status: 201,
    answer: Done,
    handle: ({ db, params, body, ctx, now }) =>
      pages.propose(db, { ...params, key: body.key, address: ctx.ip }, body, now),
  }),
];
