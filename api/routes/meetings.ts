import { z } from 'zod';
import { ById, Done } from '../../engine/fields.js';
import { whereOf } from '../../engine/filters/schemas.js';
import { LIMITS } from '../../engine/limits.js';
import * as commands from '../../engine/meetings/commands.js';
import { mailMinutes } from '../../engine/meetings/minutes.js';
import { listMeetings, listTaskMeetings, readMeeting } from '../../engine/meetings/queries.js';
import * as schemas from '../../engine/meetings/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const meetings = [
  route({
    method: 'get',
    path: '/meetings',
    summary: 'The caller’s meetings that have points, the latest first',
    query: PageQuery.extend({
      q: z.string().trim().max(LIMITS.nameCharacters).optional(),
      where: whereOf('meetings'),
    }),
    answer: pageOf(schemas.MeetingSummary),
    handle: ({ db, actor, query }) => listMeetings(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/meetings',
    summary: 'The meeting of an occurrence, which is begun if there is none',
    body: schemas.NewMeeting,
    answer: ById,
    handle: ({ db, actor, body }) => commands.openMeeting(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/meetings/:id',
    summary: 'A meeting with its points and their minutes',
    params: ById,
    answer: schemas.MeetingView,
    handle: ({ db, actor, params }) => readMeeting(db, actor, params.id),
  }),
  route({
    method: 'delete',
    path: '/meetings/:id',
    summary: 'Remove a meeting’s points and minutes. Its event and its issues stay',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => commands.removeMeeting(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/meetings/:id/mail',
    summary: 'Mail the minutes to those who take part',
    params: ById,
    body: schemas.MinutesMail,
    answer: schemas.MinutesMailed,
    handle: ({ db, actor, params, body, now }) =>
      mailMinutes(db, actor, params.id, body.toGuests, now),
  }),
  route({
    method: 'post',
    path: '/meetings/:id/points',
    summary: 'Add a discussion point',
    params: ById,
    body: schemas.NewPoint,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body }) => commands.addPoint(db, actor, params.id, body),
  }),
  route({
    method: 'patch',
    path: '/meeting-points/:id',
    summary: 'Change a point, write its minutes, or move it',
    params: ById,
    body: schemas.PointEdit,
    answer: Done,
    handle: ({ db, actor, params, body }) => commands.editPoint(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/meeting-points/:id',
    summary: 'Remove a point',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => commands.removePoint(db, actor, params.id),
  }),
  route({
    method: 'post',
    path: '/meeting-points/:id/issue',
    summary: 'Turn a point into an issue',
    params: ById,
    body: schemas.PointsIssue,
    status: 201,
    answer: ById,
    handle: ({ db, actor, params, body, now }) =>
      commands.issueFromPoint(db, actor, params.id, body.taskId, now),
  }),
  route({
    method: 'get',
    path: '/tasks/:id/meetings',
    summary: 'The meetings in a task’s diary, the latest first, with their points about it',
    params: ById,
    query: PageQuery,
    answer: pageOf(schemas.DiaryMeeting),
    handle: ({ db, actor, params, query }) => listTaskMeetings(db, actor, params.id, query),
  }),
];
