import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import * as files from '../../engine/issues/attachments.js';
import { addComment, listComments, rewriteComment } from '../../engine/issues/comments.js';
import { CommentText } from '../../engine/issues/schemas.js';
import { CommentView } from '../../engine/issues/views.js';
import { LIMITS } from '../../engine/limits.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';
import { serveDownload } from '../serve-download.js';

export const issueComments = [
  route({
    method: 'get',
    path: '/issues/:id/comments',
    summary: 'An issue’s comments, the oldest first',
    params: ById,
    query: PageQuery,
    answer: pageOf(CommentView),
    handle: ({ db, actor, params, query }) => listComments(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/issues/:id/comments',
    summary: 'Comment on an issue',
    params: ById,
    body: CommentText,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => addComment(db, actor, params.id, body.text, now),
  }),
  route({
    method: 'patch',
    path: '/issue-comments/:id',
    summary: 'Change one’s own comment',
    params: ById,
    body: CommentText,
    answer: Done,
    handle: ({ db, actor, params, body, now }) =>
      rewriteComment(db, actor, params.id, body.text, now),
  }),
  route({
    method: 'delete',
    path: '/issue-comments/:id',
    summary: 'Remove a comment with its attachments',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => rewriteComment(db, actor, params.id, null, now),
  }),
  route({
    method: 'post',
    path: '/issues/:id/attachments',
    summary: 'Attach a file to an issue',
    params: ById,
    query: z.object({ filename: z.string().max(1000).optional() }),
    body: 'file',
    mostBytes: LIMITS.issueAttachmentBytes,
    status: 201,
    answer: ById,
    handle({ db, actor, params, query, body, ctx, now }) {
      const file = { content: body, name: query.filename, type: ctx.request.type };
      return files.addAttachment(db, actor, params.id, file, now);
    },
  }),
  route({
    method: 'get',
    path: '/issue-attachments/:id',
    summary: 'Download an issue’s attachment',
    params: ById,
    answer: '*/*',
    handle: async ({ db, actor, params, ctx }) =>
      serveDownload(ctx, await files.openAttachment(db, actor, params.id)),
  }),
  route({
    method: 'delete',
    path: '/issue-attachments/:id',
    summary: 'Remove an issue’s attachment',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => files.removeAttachment(db, actor, params.id, now),
  }),
];
