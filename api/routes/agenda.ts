import { z } from 'zod';
import * as commands from '../../engine/agenda/commands.js';
import { writeAgendaFeed } from '../../engine/agenda/feed.js';
import { importCalendar } from '../../engine/agenda/import.js';
import { listMarks } from '../../engine/agenda/marks.js';
import * as outside from '../../engine/agenda/outside.js';
import { listAgenda, readEvent } from '../../engine/agenda/queries.js';
import * as schemas from '../../engine/agenda/schemas.js';
import * as feeds from '../../engine/feeds/keys.js';
import { ById, Done } from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const agenda = [
  route({
    method: 'get',
    path: '/agenda',
    summary:
      'The occurrences of a period, the earliest first: the caller’s, or somebody else’s, or a workgroup’s',
    query: schemas.AgendaQuery,
    answer: pageOf(schemas.OccurrenceView),
    handle: ({ db, actor, query }) => listAgenda(db, actor, query),
  }),
  route({
    method: 'get',
    path: '/agenda/marks',
    summary: 'The milestones and step deadlines of the same period and people, up to 1,000 of each',
    query: schemas.PeriodQuery,
    answer: pageOf(schemas.MarkView),
    handle: ({ db, actor, query }) => listMarks(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/agenda/import',
    summary: 'Import an iCalendar file. An event that is there already is brought up to date',
    query: schemas.ImportQuery,
    body: 'file',
    status: 201,
    answer: schemas.Imported,
    handle: ({ db, actor, body, query, now }) =>
      importCalendar(db, actor, body, !!query.private, now),
  }),
  route({
    method: 'post',
    path: '/events',
    summary: 'Add an event to the caller’s agenda, and invite its attendees and guests',
    body: schemas.NewEvent,
    status: 201,
    answer: ById,
    handle: ({ db, actor, body, now }) => commands.addEvent(db, actor, body, now),
  }),
  route({
    method: 'get',
    path: '/events/:id',
    summary: 'An occurrence of an event: the next, unless one is named',
    params: ById,
    query: z.object({ occurrence: schemas.occurrence.optional() }),
    answer: schemas.EventView,
    handle: ({ db, actor, params, query, now }) =>
      readEvent(db, actor, params.id, query.occurrence, now),
  }),
  route({
    method: 'patch',
    path: '/events/:id',
    summary: 'Change one occurrence, all, or the following ones, which then become a new event',
    params: ById,
    body: schemas.EventEdit,
    answer: ById,
    handle: ({ db, actor, params, body, now }) =>
      commands.editEvent(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/events/:id',
    summary: 'Remove one occurrence, the following ones, or all',
    params: ById,
    query: schemas.Which,
    answer: Done,
    handle: ({ db, actor, params, query, now }) =>
      commands.removeEvent(db, actor, params.id, query, now),
  }),
  route({
    method: 'put',
    path: '/events/:id/answer',
    summary: 'Answer an invitation',
    params: ById,
    body: schemas.GivenAnswer,
    answer: Done,
    handle: ({ db, actor, params, body, now }) =>
      commands.answerEvent(db, actor, params.id, body.answer, now),
  }),
  route({
    method: 'get',
    path: '/agenda/feed',
    summary: 'Whether the caller’s agenda has a feed, and when it was last read',
    answer: feeds.FeedState,
    handle: ({ db, actor }) => feeds.describeFeed(db, actor, 'agendaFeeds'),
  }),
  route({
    method: 'post',
    path: '/agenda/feed',
    summary: 'Give the feed of the caller’s agenda a new address; any earlier one stops working',
    status: 201,
    answer: feeds.NewFeed,
    handle: async ({ db, actor, now }) => ({
      path: `/api/v1/agenda.ics?key=${await feeds.newFeedKey(db, actor, now, 'agendaFeeds')}`,
    }),
  }),
  route({
    method: 'delete',
    path: '/agenda/feed',
    summary: 'Revoke the feed of the caller’s agenda',
    answer: Done,
    handle: ({ db, actor }) => feeds.revokeFeed(db, actor, 'agendaFeeds'),
  }),
  route({
    method: 'get',
    path: '/agenda.ics',
    summary: 'The agenda of the person whose key it is, in iCalendar',
    open: true,
    query: z.object({ key: z.string().max(200) }),
    answer: 'text/calendar',
    handle: ({ db, query, now }) => writeAgendaFeed(db, query.key, now),
  }),
  route({
    method: 'get',
    path: '/outside-calendars',
    summary: 'The calendars to which the caller subscribes',
    answer: pageOf(schemas.OutsideCalendarView),
    handle: ({ db, actor }) => outside.listOutsideCalendars(db, actor),
  }),
  route({
    method: 'post',
    path: '/outside-calendars',
    summary: 'Subscribe to a calendar on an allowed host',
    body: schemas.NewOutsideCalendar,
    status: 201,
    answer: ById,
    handle: ({ db, actor, body, now }) => outside.subscribe(db, actor, body, now),
  }),
  route({
    method: 'post',
    path: '/outside-calendars/:id/fetch',
    summary: 'Fetch a calendar now',
    params: ById,
    answer: z.object({ hasWorked: z.boolean() }),
    handle: ({ db, actor, params, now }) => outside.refreshNow(db, actor, params.id, now),
  }),
  route({
    method: 'delete',
    path: '/outside-calendars/:id',
    summary: 'End a subscription, which takes its events along',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => outside.unsubscribe(db, actor, params.id),
  }),
];
