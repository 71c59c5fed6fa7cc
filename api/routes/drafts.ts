import { discardDraft, saveDraft } from '../../engine/drafts/commands.js';
import { attendDraft, leaveDraft } from '../../engine/drafts/editors.js';
import { listDrafts, readDraft } from '../../engine/drafts/queries.js';
import * as schemas from '../../engine/drafts/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const drafts = [
  route({
    method: 'get',
    path: '/drafts',
    summary: 'All designers’ drafts, the last saved first',
    query: schemas.DraftsQuery,
    answer: pageOf(schemas.DraftSummary),
    handle: ({ db, actor, query, now }) => listDrafts(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/drafts/:id',
    summary: 'A draft with its diagram',
    params: ById,
    answer: schemas.DraftView,
    handle: ({ db, actor, params, now }) => readDraft(db, actor, params.id, now),
  }),
  route({
    method: 'put',
    path: '/drafts/:id',
    summary: 'Save a draft, or begin one under a new id; 409 if another has saved it meanwhile',
    params: ById,
    isLarge: true,
    body: schemas.DraftEdit,
    answer: schemas.DraftSaved,
    handle: ({ db, actor, params, body, now }) => saveDraft(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/drafts/:id',
    summary: 'Discard a draft',
    params: ById,
    query: schemas.AtRevision,
    answer: Done,
    handle: ({ db, actor, params, query }) => discardDraft(db, actor, params.id, query.revision),
  }),
  route({
    method: 'put',
    path: '/drafts/:id/windows/:windowId',
    summary: 'Report that a draft is open here, and learn its revision and its other editors',
    params: schemas.DraftWindow,
    answer: schemas.DraftSummary,
    handle: ({ db, actor, params, now }) => attendDraft(db, actor, params, now),
  }),
  route({
    method: 'delete',
    path: '/drafts/:id/windows/:windowId',
    summary: 'Report that a draft is no longer open here',
    params: schemas.DraftWindow,
    answer: Done,
    handle: ({ db, actor, params }) => leaveDraft(db, actor, params),
  }),
];
