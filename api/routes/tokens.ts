import { z } from 'zod';
import * as field from '../../engine/fields.js';
import {
  createToken,
  listTokens,
  revokeToken,
  TokenView,
} from '../../engine/sign-in/credentials.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const tokens = [
  route({
    method: 'post',
    path: '/tokens',
    summary: 'Create an API token with the caller’s rights; it is shown only this once',
    body: z.strictObject({ name: field.name }),
    status: 201,
    answer: z.object({ id: field.id, token: z.string() }),
    handle: ({ db, actor, body }) => createToken(db, actor, body.name),
  }),
  route({
    method: 'get',
    path: '/tokens',
    summary: 'The caller’s tokens',
    query: PageQuery,
    answer: pageOf(TokenView),
    handle: ({ db, actor, query }) => listTokens(db, actor, query),
  }),
  route({
    method: 'delete',
    path: '/tokens/:id',
    summary: 'Revoke one of the caller’s tokens',
    params: field.ById,
    answer: field.Done,
    handle: ({ db, actor, params }) => revokeToken(db, actor, params.id).then(() => ({})),
  }),
];
