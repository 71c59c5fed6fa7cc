import { ById, Done } from '../../engine/fields.js';
import * as inbox from '../../engine/notifications/inbox.js';
import { NotificationView } from '../../engine/notifications/present.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import {
  followRoles,
  push,
  stopFollowing,
  subscribe,
} from '../../engine/subscriptions/commands.js';
import { listSubscriptions, readSubscriptions } from '../../engine/subscriptions/queries.js';
import * as schemas from '../../engine/subscriptions/schemas.js';
import { route } from '../route.js';

export const notifications = [
  route({
    method: 'get',
    path: '/notifications',
    summary: 'The caller’s inbox, the newest first',
    query: inbox.InboxQuery,
    answer: pageOf(NotificationView),
    handle: ({ db, actor, query, now }) => inbox.listInbox(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/notifications/unread',
    summary: 'How many of them are unread',
    answer: inbox.Unread,
    handle: ({ db, actor, now }) => inbox.countUnread(db, actor, now),
  }),
  route({
    method: 'patch',
    path: '/notifications',
    summary: 'Mark notifications as read, or as unread',
    body: inbox.Marking,
    answer: Done,
    handle: ({ db, actor, body, now }) => inbox.mark(db, actor, body, now),
  }),
  route({
    method: 'get',
    path: '/subscriptions',
    summary: 'All of the caller’s subscriptions, those that come with roles too, by task name',
    query: PageQuery,
    answer: pageOf(schemas.SubscriptionView),
    handle: ({ db, actor, query }) => listSubscriptions(db, actor, query),
  }),
  route({
    method: 'delete',
    path: '/subscriptions',
    summary: 'End them all',
    answer: Done,
    handle: ({ db, actor }) => stopFollowing(db, actor.id),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/subscriptions',
    summary: 'What the caller hears of a task; for an assigner, also what its assignees do',
    params: ById,
    answer: schemas.TaskSubscriptions,
    handle: ({ db, actor, params }) => readSubscriptions(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/tasks/:id/subscriptions',
    summary: 'Push events, or their roles’ defaults, into other people’s subscriptions',
    params: ById,
    body: schemas.Push,
    answer: Done,
    handle: ({ db, actor, params, body }) => push(db, actor, params.id, body),
  }),
  route({
    method: 'put',
    path: '/tasks/:id/subscription',
    summary: 'Set the caller’s subscription; with no events, they hear nothing through this task',
    params: ById,
    body: schemas.Wish,
    answer: Done,
    handle: ({ db, actor, params, body }) => subscribe(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/tasks/:id/subscription',
    summary: 'Go back to the defaults of the caller’s roles on the task',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => followRoles(db, actor, params.id),
  }),
];
