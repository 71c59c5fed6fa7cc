import { Done } from '../../engine/fields.js';
import * as schemas from '../../engine/search/schemas.js';
import { search as find } from '../../engine/search/search.js';
import { resolveReferences } from '../../engine/search/targets.js';
import { listVisits, recordVisit } from '../../engine/search/visits.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const search = [
  route({
    method: 'get',
    path: '/search',
    summary: 'What the caller may read and fits the words, the best first',
    query: schemas.SearchQuery,
    answer: pageOf(schemas.Found),
    handle: ({ db, actor, query, now }) => find(db, actor, query, now),
  }),
  route({
    method: 'get',
    path: '/visits',
    summary: 'What the caller opened last, or opens most',
    query: schemas.VisitsQuery,
    answer: pageOf(schemas.Found),
    handle: ({ db, actor, query, now }) => listVisits(db, actor, query, now),
  }),
  route({
    method: 'post',
    path: '/visits',
    summary: 'Note that the caller has opened something',
    body: schemas.Visit,
    answer: Done,
    handle: ({ db, actor, body, now }) => recordVisit(db, actor, body, now),
  }),
  route({
    method: 'post',
    path: '/references',
    summary: 'Where references lead, for those whose target the caller may read',
    body: schemas.References,
    answer: pageOf(schemas.Target),
    handle: ({ db, actor, body }) => resolveReferences(db, actor, body.references),
  }),
];
