import { z } from 'zod';
import { ById, day, Done, id, Named } from '../../engine/fields.js';
import { snapshot } from '../../engine/store/connection.js';
import { pageOf } from '../../engine/store/paging.js';
import { readAgenda } from '../../engine/time/agenda.js';
import { setCell } from '../../engine/time/cell.js';
import { fetchFeed } from '../../engine/time/commits/feed.js';
import { readLog } from '../../engine/time/commits/read.js';
import { suggestFromLog } from '../../engine/time/commits/suggest.js';
import * as counters from '../../engine/time/counters.js';
import { missingTime } from '../../engine/time/missing.js';
import * as schema from '../../engine/time/schemas.js';
import { findWorkers, findWorkTasks, readTimesheet } from '../../engine/time/timesheet.js';
import { suggestFromTouched } from '../../engine/time/touched.js';
import { route } from '../route.js';

export const time = [
  route({
    method: 'get',
    path: '/timesheet',
    summary: 'A week of one’s own work, or of one’s people’s, by task and day',
    query: schema.WeekQuery,
    answer: schema.Timesheet,
    handle: ({ db, actor, query, now }) =>
      snapshot(db, (trx) => readTimesheet(trx, actor, query, now)),
  }),
  route({
    method: 'put',
    path: '/timesheet/cell',
    summary: 'Set the sum of one’s own work on a task and day',
    body: schema.CellEdit,
    answer: Done,
    handle: ({ db, actor, body, now }) => setCell(db, actor, body, now),
  }),
  route({
    method: 'get',
    path: '/timesheet/agenda',
    summary: 'The deadlines, milestones and absences of that week',
    query: schema.WeekQuery,
    answer: pageOf(schema.AgendaItem),
    handle: ({ db, actor, query, now }) => readAgenda(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/timesheet/people',
    summary: 'Find people whose timesheets one may open',
    query: schema.NameQuery,
    answer: pageOf(Named),
    handle: ({ db, actor, query }) => findWorkers(db, actor, query.q),
  }),
  route({
    method: 'get',
    path: '/timesheet/tasks',
    summary: 'Find tasks to log work on',
    query: schema.NameQuery.extend({
      toMove: z.stringbool().optional().describe('Also those to which one may move others’ work'),
    }),
    answer: pageOf(schema.WorkTask),
    handle: ({ db, actor, query }) => findWorkTasks(db, actor, query.q, query.toMove),
  }),
  route({
    method: 'get',
    path: '/missing-time',
    summary: 'Expected and logged time, by person and day',
    query: schema.MissingQuery,
    answer: pageOf(schema.MissingTime),
    handle: ({ db, actor, query, now }) => missingTime(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/counters',
    summary: 'One’s running counter, and any that couldn’t be logged',
    answer: pageOf(schema.CounterView),
    handle: ({ db, actor, now }) => counters.listCounters(db, actor, now),
  }),
  route({
    method: 'post',
    path: '/counters',
    summary: 'Start a counter, which stops the one that runs',
    body: schema.NewCounter,
    status: 201,
    answer: ById,
    handle: ({ db, actor, body, now }) => counters.startCounter(db, actor, body, now),
  }),
  route({
    method: 'post',
    path: '/counters/:id/stop',
    summary: 'Stop a counter and log it, as counted or with other values',
    params: ById,
    body: schema.CounterStop,
    answer: z.object({
      worklogId: id.nullable(),
      minutes: z.int(),
      problem: z.string().nullable(),
    }),
    handle: ({ db, actor, params, body, now }) =>
      counters.stopCounter(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/counters/:id',
    summary: 'Discard a counter with its time',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params, now }) => counters.discardCounter(db, actor, params.id, now),
  }),
  route({
    method: 'get',
    path: '/work-suggestions',
    summary: 'Suggest work from what one touched on a day',
    query: z.object({ day }),
    answer: pageOf(schema.Suggestion),
    handle: ({ db, actor, query, now }) => suggestFromTouched(db, actor, query.day, now),
  }),
  route({
    method: 'post',
    path: '/work-suggestions/log',
    summary: 'Suggest work from the output of git log or svn log, or an Atom file',
    query: schema.CommitFilter,
    body: 'file',
    answer: schema.CommitSuggestions,
    handle: async ({ db, actor, body, query }) => suggestFromLog(db, actor, readLog(body), query),
  }),
  route({
    method: 'post',
    path: '/work-suggestions/feed',
    summary: 'Suggest work from an Atom feed on an allowed host',
    body: schema.FeedRequest,
    answer: schema.CommitSuggestions,
    handle: async ({ db, actor, body }) =>
      suggestFromLog(db, actor, await fetchFeed(db, actor.id, body.url), body),
  }),
];
