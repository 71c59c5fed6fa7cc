import { z } from 'zod';
import * as commands from '../../engine/documents/commands.js';
import { openVersion, zipDocuments } from '../../engine/documents/download.js';
import { demandVersion, listDocuments, readDocument } from '../../engine/documents/queries.js';
import * as schemas from '../../engine/documents/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { route } from '../route.js';
import { serveDownload } from '../serve-download.js';

const Saved = z.object({ version: z.int() });

export const documents = [
  route({
    method: 'get',
    path: '/documents',
    summary:
      'Documents, the last changed first. A step’s are those added at any step of its process',
    query: schemas.DocumentsQuery,
    answer: schemas.DocumentList,
    handle: (call) => listDocuments(call.db, call, call.query),
  }),
  route({
    method: 'get',
    path: '/documents/zip',
    summary: 'The newest versions of the same, as one file',
    query: schemas.DocumentsFilter,
    answer: '*/*',
    handle: async (call) => serveDownload(call.ctx, await zipDocuments(call.db, call, call.query)),
  }),
  route({
    method: 'post',
    path: '/documents',
    summary: 'Add a text or a link',
    body: schemas.NewDocument,
    status: 201,
    answer: ById,
    handle: (call) => commands.addDocument(call.db, call, call.body),
  }),
  route({
    method: 'post',
    path: '/documents/upload',
    summary: 'Add a file',
    query: schemas.UploadQuery,
    body: 'stream',
    status: 201,
    answer: ById,
    handle({ db, query, body: content, ctx, ...asker }) {
      const upload = { content, filename: query.filename, type: ctx.request.type };
      return commands.uploadDocument(db, asker, query, upload);
    },
  }),
  route({
    method: 'get',
    path: '/documents/:id',
    summary: 'A document, with its versions',
    params: ById,
    answer: schemas.DocumentDetail,
    handle: (call) => readDocument(call.db, call, call.params.id),
  }),
  route({
    method: 'patch',
    path: '/documents/:id',
    summary: 'Rename a document',
    params: ById,
    body: schemas.Renaming,
    answer: Done,
    handle: (call) => commands.renameDocument(call.db, call, call.params.id, call.body.title),
  }),
  route({
    method: 'delete',
    path: '/documents/:id',
    summary: 'Delete a document with all its versions',
    params: ById,
    answer: Done,
    handle: (call) => commands.deleteDocument(call.db, call, call.params.id),
  }),
  route({
    method: 'put',
    path: '/documents/:id/lock',
    summary: 'Keep others from changing a document',
    params: ById,
    answer: Done,
    handle: (call) => commands.lockDocument(call.db, call, call.params.id),
  }),
  route({
    method: 'delete',
    path: '/documents/:id/lock',
    summary: 'Unlock it',
    params: ById,
    answer: Done,
    handle: (call) => commands.unlockDocument(call.db, call, call.params.id),
  }),
  route({
    method: 'post',
    path: '/documents/:id/versions',
    summary: 'Change a text or a link, or restore an earlier version of any document',
    params: ById,
    body: schemas.NewVersion,
    status: 201,
    answer: Saved,
    handle: (call) => commands.addVersion(call.db, call, call.params.id, call.body),
  }),
  route({
    method: 'post',
    path: '/documents/:id/upload',
    summary: 'Add a version of a file',
    params: ById,
    query: schemas.VersionUploadQuery,
    body: 'stream',
    status: 201,
    answer: Saved,
    handle({ db, params, query, body: content, ctx, ...asker }) {
      const upload = { content, filename: query.filename, type: ctx.request.type };
      return commands.uploadVersion(db, asker, params.id, query, upload);
    },
  }),
  route({
    method: 'get',
    path: '/documents/:id/versions/:version',
    summary: 'Download a version',
    params: schemas.ByVersion,
    answer: '*/*',
    handle: async ({ db, params, ctx, ...asker }) =>
      serveDownload(
        ctx,
        await openVersion(await demandVersion(db, asker, params.id, params.version)),
      ),
  }),
  route({
    method: 'get',
    path: '/documents/:id/versions/:version/text',
    summary: 'A version’s text, or what was read out of its file',
    params: schemas.ByVersion,
    answer: schemas.VersionText,
    handle: async ({ db, params, ...asker }) => ({
      text: (await demandVersion(db, asker, params.id, params.version)).text ?? '',
    }),
  }),
];
