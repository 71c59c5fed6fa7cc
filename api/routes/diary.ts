import { openAttachment } from '../../engine/diary/attachments.js';
import { addPost, listThreads, rewritePost } from '../../engine/diary/posts.js';
import { NewPost, PostEdit, ThreadView } from '../../engine/diary/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';
import { serveDownload } from '../serve-download.js';

export const diary = [
  route({
    method: 'get',
    path: '/tasks/:id/posts',
    summary: 'A task’s diary, the newest thread first',
    params: ById,
    query: PageQuery,
    answer: pageOf(ThreadView),
    handle: ({ db, actor, params, query }) => listThreads(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/posts',
    summary: 'Write in a task’s diary, or reply there',
    params: ById,
    body: NewPost,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => addPost(db, actor, params.id, body, now),
  }),
  route({
    method: 'patch',
    path: '/posts/:id',
    summary: 'Change one’s own post',
    params: ById,
    body: PostEdit,
    answer: ById,
    handle: ({ db, actor, params, body, now }) => rewritePost(db, actor, params.id, body.text, now),
  }),
  route({
    method: 'delete',
    path: '/posts/:id',
    summary: 'Remove a post’s text and attachments; its replies stay',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) =>
      rewritePost(db, actor, params.id, null, now).then(() => ({})),
  }),
  route({
    method: 'get',
    path: '/post-attachments/:id',
    summary: 'Download a post’s attachment',
    params: ById,
    answer: '*/*',
    handle: async ({ db, actor, params, ctx }) =>
      serveDownload(ctx, await openAttachment(db, actor, params.id)),
  }),
];
