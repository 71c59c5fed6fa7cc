import { addAbsence, editAbsence, removeAbsence } from '../../engine/absences/commands.js';
import { listAbsences } from '../../engine/absences/queries.js';
import {
  AbsenceEdit,
  Absences,
  AbsencesQuery,
  AbsenceView,
  NewAbsence,
} from '../../engine/absences/schemas.js';
import { ById, Done } from '../../engine/fields.js';
import { route } from '../route.js';

export const absences = [
  route({
    method: 'get',
    path: '/people/:id/absences',
    summary: 'A person’s present and coming absences, and for whom they stand in',
    params: ById,
    query: AbsencesQuery,
    answer: Absences,
    handle: ({ db, actor, params, query, now }) => listAbsences(db, actor, params.id, query, now),
  }),
  route({
    method: 'post',
    path: '/people/:id/absences',
    summary: 'Record an absence: one’s own, or of somebody whom the caller manages',
    params: ById,
    body: NewAbsence,
    status: 201,
    answer: AbsenceView,
    handle: ({ db, actor, params, body, now }) => addAbsence(db, actor, params.id, body, now),
  }),
  route({
    method: 'patch',
    path: '/absences/:id',
    summary: 'Change an absence’s days, deputy or note',
    params: ById,
    body: AbsenceEdit,
    answer: AbsenceView,
    handle: ({ db, actor, params, body, now }) => editAbsence(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/absences/:id',
    summary: 'Remove an absence',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removeAbsence(db, actor, params.id).then(() => ({})),
  }),
];
