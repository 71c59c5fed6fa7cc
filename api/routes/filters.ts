import { ById, Done } from '../../engine/fields.js';
import { editFilter, listFilters, removeFilter, saveFilter } from '../../engine/filters/saved.js';
import { FilterEdit, FiltersQuery, NewFilter, SavedFilter } from '../../engine/filters/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const filters = [
  route({
    method: 'get',
    path: '/filters',
    summary: 'The caller’s saved filters, and those that others share',
    query: FiltersQuery,
    answer: pageOf(SavedFilter),
    handle: ({ db, actor, query }) => listFilters(db, actor, query.list),
  }),
  route({
    method: 'post',
    path: '/filters',
    summary: 'Save a filter',
    body: NewFilter,
    status: 201,
    answer: SavedFilter,
    handle: ({ db, actor, body, now }) => saveFilter(db, actor, body, now),
  }),
  route({
    method: 'patch',
    path: '/filters/:id',
    summary: 'Change one’s own filter, or make any one’s default',
    params: ById,
    body: FilterEdit,
    answer: SavedFilter,
    handle: ({ db, actor, params, body, now }) => editFilter(db, actor, params.id, body, now),
  }),
  route({
    method: 'delete',
    path: '/filters/:id',
    summary: 'Remove a saved filter',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removeFilter(db, actor, params.id),
  }),
];
