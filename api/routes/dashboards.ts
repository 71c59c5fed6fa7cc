import { Checklist, readChecklist } from '../../engine/dashboards/checklist.js';
import * as commands from '../../engine/dashboards/commands.js';
import * as embedding from '../../engine/dashboards/embedding.js';
import { readOutsideFeed } from '../../engine/dashboards/outside-feeds.js';
import { listDashboards, readDashboard, readDefault } from '../../engine/dashboards/queries.js';
import * as schemas from '../../engine/dashboards/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

const ofOne = { params: schemas.ByDashboard, answer: schemas.DashboardView };

export const dashboards = [
  route({
    method: 'get',
    path: '/dashboards',
    summary: 'The pages that everybody has, and the caller’s own',
    answer: pageOf(schemas.DashboardName),
    handle: ({ db, actor }) => listDashboards(db, actor),
  }),
  route({
    method: 'post',
    path: '/dashboards',
    summary: 'Add a page, for oneself or for everybody',
    body: schemas.NewDashboard,
    status: 201,
    answer: schemas.DashboardView,
    handle: ({ db, actor, body }) => commands.addDashboard(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/dashboards/:id',
    summary: 'A page as the caller has it',
    ...ofOne,
    handle: ({ db, actor, params }) => readDashboard(db, actor, params.id),
  }),
  route({
    method: 'put',
    path: '/dashboards/:id',
    summary: 'Arrange a page, for the caller alone',
    ...ofOne,
    body: schemas.DashboardEdit,
    handle: ({ db, actor, params, body }) => commands.arrange(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/dashboards/:id',
    summary: 'Remove a page',
    params: schemas.ByDashboard,
    answer: Done,
    handle: ({ db, actor, params }) => commands.removeDashboard(db, actor, params.id),
  }),
  route({
    method: 'delete',
    path: '/dashboards/:id/arrangement',
    summary: 'Go back to the page’s default',
    ...ofOne,
    handle: ({ db, actor, params }) => commands.resetArrangement(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/dashboards/:id/default',
    summary: 'The default of a page that everybody has',
    ...ofOne,
    handle: ({ db, actor, params }) => readDefault(db, actor, params.id),
  }),
  route({
    method: 'put',
    path: '/dashboards/:id/default',
    summary: 'Set the default, and its fixed widgets',
    ...ofOne,
    body: schemas.DefaultEdit,
    handle: ({ db, actor, params, body }) => commands.setDefault(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/dashboards/:id/default',
    summary: 'Make the default what it was when shipped',
    ...ofOne,
    handle: ({ db, actor, params }) => commands.restoreDefault(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/checklist',
    summary: 'What is set up so far, and the score',
    answer: Checklist,
    handle: ({ db, actor }) => readChecklist(db, actor),
  }),
  route({
    method: 'post',
    path: '/outside-feeds/read',
    summary: 'The first entries of an RSS or Atom feed on an allowed host, as text',
    body: schemas.ByAddress,
    answer: schemas.OutsideFeed,
    handle: ({ db, actor, body, now }) => readOutsideFeed(db, actor, body.url, now),
  }),
  route({
    method: 'get',
    path: '/embedded-page',
    summary: 'A sandboxed frame around a page of a host that may be embedded',
    query: schemas.ByAddress,
    answer: 'text/html',
    async handle({ db, query, ctx }) {
      const { html, policy } = await embedding.frameAround(db, query.url, ctx.hostname);
      ctx.set('Content-Security-Policy', policy);
      return html;
    },
  }),
  route({
    method: 'get',
    path: '/embed-hosts',
    summary: 'The hosts whose pages may be embedded',
    answer: pageOf(embedding.EmbedHost),
    handle: ({ db, actor }) => embedding.listEmbedHosts(db, actor),
  }),
  route({
    method: 'post',
    path: '/embed-hosts',
    summary: 'Let a host’s pages be embedded',
    body: embedding.NewEmbedHost,
    status: 201,
    answer: embedding.EmbedHost,
    handle: ({ db, actor, body }) => embedding.allowEmbedding(db, actor, body.host),
  }),
  route({
    method: 'delete',
    path: '/embed-hosts/:id',
    summary: 'No longer let a host’s pages be embedded',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => embedding.forbidEmbedding(db, actor, params.id),
  }),
];
