import { ById, Done } from '../../engine/fields.js';
import { whereOf } from '../../engine/filters/schemas.js';
import * as counters from '../../engine/protocols/protocols.js';
import * as schemas from '../../engine/protocols/schemas.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const protocols = [
  route({
    method: 'get',
    path: '/protocols',
    summary: 'The named counters from which the caller may take a protocol number',
    query: PageQuery,
    answer: pageOf(schemas.Protocol),
    handle: ({ db, actor, query }) => counters.listProtocols(db, actor, query),
  }),
  route({
    method: 'post',
    path: '/protocols',
    summary: 'Add a named counter',
    body: schemas.NewProtocol,
    status: 201,
    answer: schemas.Protocol,
    handle: ({ db, actor, body }) => counters.addProtocol(db, actor, body),
  }),
  route({
    method: 'patch',
    path: '/protocols/:id',
    summary: 'Change a named counter. The numbers that it has handed out stay as they are',
    params: ById,
    body: schemas.ProtocolEdit,
    answer: schemas.Protocol,
    handle: ({ db, actor, params, body }) => counters.editProtocol(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/protocols/:id',
    summary: 'Remove a named counter that has handed out no number',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => counters.removeProtocol(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/protocols/:id/numbers',
    summary: 'The numbers that the caller has taken; all, for those who change the settings',
    params: ById,
    query: PageQuery.extend({ where: whereOf('protocol-numbers') }),
    answer: pageOf(schemas.ProtocolNumber),
    handle: ({ db, actor, params, query }) => counters.listNumbers(db, actor, params.id, query),
  }),
  route({
    method: 'post',
    path: '/protocols/:id/numbers',
    summary: 'Take the next number',
    params: ById,
    body: schemas.Taking,
    status: 201,
    answer: schemas.ProtocolNumber,
    handle: ({ db, actor, params, body, now }) =>
      counters.takeNumber(db, actor, params.id, body, now),
  }),
];
