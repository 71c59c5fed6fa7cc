import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import * as links from '../../engine/storages/links.js';
import * as roots from '../../engine/storages/roots.js';
import * as schemas from '../../engine/storages/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';
import { serveDownload } from '../serve-download.js';

export const storages = [
  route({
    method: 'get',
    path: '/storages',
    summary: 'The storages whose folders the caller may link to tasks',
    answer: pageOf(schemas.StorageView),
    handle: ({ db, actor }) => roots.listStorages(db, actor),
  }),
  route({
    method: 'post',
    path: '/storages',
    summary: 'Allow a server folder or a Subversion repository',
    body: schemas.StorageEdit,
    status: 201,
    answer: ById,
    handle: ({ db, actor, body }) => roots.saveStorage(db, actor, undefined, body),
  }),
  route({
    method: 'put',
    path: '/storages/:id',
    summary: 'Change a storage',
    params: ById,
    body: schemas.StorageEdit,
    answer: ById,
    handle: ({ db, actor, params, body }) => roots.saveStorage(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/storages/:id',
    summary: 'Remove a storage and its links, but none of its files',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => roots.removeStorage(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/storages/:id/entries',
    summary: 'What a storage holds, for choosing a folder to link',
    params: ById,
    query: schemas.PathQuery,
    answer: schemas.Listing,
    handle: ({ db, actor, params, query }) => roots.browseStorage(db, actor, params.id, query.path),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/storage-links',
    summary: 'A task’s linked folders',
    params: ById,
    answer: pageOf(schemas.LinkView),
    handle: ({ db, actor, params }) => links.listLinks(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/storage-links',
    summary: 'Link a folder to a task',
    params: ById,
    body: schemas.NewLink,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body }) => links.addLink(db, actor, params.id, body),
  }),
  route({
    method: 'get',
    path: '/storage-links/:id',
    summary: 'A linked folder',
    params: ById,
    answer: schemas.LinkView,
    handle: ({ db, actor, params }) => links.readLink(db, actor, params.id),
  }),
  route({
    method: 'delete',
    path: '/storage-links/:id',
    summary: 'Unlink it',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => links.removeLink(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/storage-links/:id/entries',
    summary: 'What it, or a folder in it, holds',
    params: ById,
    query: schemas.PathQuery,
    answer: schemas.Listing,
    handle: ({ db, actor, params, query }) => links.browseLink(db, actor, params.id, query.path),
  }),
  route({
    method: 'get',
    path: '/storage-links/:id/file',
    summary: 'Download a file from it',
    params: ById,
    query: schemas.PathQuery,
    answer: '*/*',
    handle: async ({ db, actor, params, query, ctx }) =>
      serveDownload(ctx, await links.openInLink(db, actor, params.id, query.path)),
  }),
  route({
    method: 'post',
    path: '/storage-links/:id/upload',
    summary: 'Put a file in it',
    params: ById,
    query: schemas.UploadQuery,
    body: 'stream',
    status: 201,
    answer: Done,
    handle: ({ db, actor, params, query, body }) =>
      links.uploadToLink(db, actor, params.id, query, body),
  }),
  route({
    method: 'post',
    path: '/storage-links/:id/folders',
    summary: 'Make a folder in it',
    params: ById,
    body: schemas.AtPath,
    status: 201,
    answer: Done,
    handle: ({ db, actor, params, body }) =>
      links.makeFolderInLink(db, actor, params.id, body.path),
  }),
  route({
    method: 'post',
    path: '/storage-links/:id/unpack',
    summary: 'Unpack a zip in it, into a new folder of the zip’s name',
    params: ById,
    body: schemas.AtPath,
    status: 201,
    answer: z.object({ name: z.string() }),
    handle: ({ db, actor, params, body }) => links.unpackInLink(db, actor, params.id, body.path),
  }),
];
