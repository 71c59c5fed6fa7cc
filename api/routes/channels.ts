import { z } from 'zod';
import { writeFeed } from '../../engine/feeds/atom.js';
import * as feeds from '../../engine/feeds/keys.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import * as webhooks from '../../engine/webhooks/commands.js';
import { listWebhooks } from '../../engine/webhooks/queries.js';
import * as schemas from '../../engine/webhooks/schemas.js';
import { route } from '../route.js';

export const channels = [
  route({
    method: 'get',
    path: '/feed',
    summary: 'Whether the caller has a feed, and when it was last read',
    answer: feeds.FeedState,
    handle: ({ db, actor }) => feeds.describeFeed(db, actor),
  }),
  route({
    method: 'post',
    path: '/feed',
    summary: 'Give the caller’s feed a new address; any earlier one stops working',
    status: 201,
    answer: feeds.NewFeed,
    // In the query, because paths are logged.
    handle: async ({ db, actor, now }) => ({
      path: `/api/v1/feed.atom?key=${await feeds.newFeedKey(db, actor, now)}`,
    }),
  }),
  route({
    method: 'delete',
    path: '/feed',
    summary: 'Revoke the caller’s feed',
    answer: Done,
    handle: ({ db, actor }) => feeds.revokeFeed(db, actor),
  }),
  route({
    method: 'get',
    path: '/feed.atom',
    summary: 'The latest notifications of the person whose key it is, in Atom',
    open: true,
    query: z.object({ key: z.string().max(200) }),
    answer: 'application/atom+xml',
    handle: ({ db, query, ctx, now }) => writeFeed(db, query.key, ctx.path + ctx.search, now),
  }),
  route({
    method: 'get',
    path: '/webhooks',
    summary: 'The caller’s webhooks, with their recent deliveries',
    answer: pageOf(schemas.WebhookView),
    handle: ({ db, actor, now }) => listWebhooks(db, actor, now),
  }),
  route({
    method: 'post',
    path: '/webhooks',
    summary: 'Have the caller’s notifications posted to an address on an allowed host',
    body: schemas.NewWebhook,
    status: 201,
    answer: schemas.WebhookSecret,
    handle: ({ db, actor, body, now }) => webhooks.addWebhook(db, actor, body.url, now),
  }),
  route({
    method: 'patch',
    path: '/webhooks/:id',
    summary: 'Turn a webhook off or on',
    params: ById,
    body: schemas.WebhookEdit,
    answer: Done,
    handle: ({ db, actor, params, body }) =>
      webhooks.switchWebhook(db, actor, params.id, body.isOn),
  }),
  route({
    method: 'delete',
    path: '/webhooks/:id',
    summary: 'Remove a webhook',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => webhooks.removeWebhook(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/webhooks/:id/secret',
    summary: 'Replace the secret with which a webhook’s deliveries are signed',
    params: ById,
    answer: schemas.WebhookSecret,
    handle: ({ db, actor, params }) => webhooks.replaceSecret(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/webhooks/:id/test',
    summary: 'Send a signed test, and say how it went',
    params: ById,
    answer: schemas.DeliveryView,
    handle: ({ db, actor, params, now }) => webhooks.testWebhook(db, actor, params.id, now),
  }),
  route({
    method: 'post',
    path: '/webhook-deliveries/:id/retry',
    summary: 'Send a delivery that has failed again, under the same id',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => webhooks.retryDelivery(db, actor, params.id, now),
  }),
];
