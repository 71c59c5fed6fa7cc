import { ById } from '../../engine/fields.js';
import { createPerson, editPerson } from '../../engine/people/commands.js';
import { listPeople } from '../../engine/people/queries.js';
import { NewPerson, PeopleQuery, PersonEdit, PersonView } from '../../engine/people/schemas.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const people = [
  route({
    method: 'post',
    path: '/people',
    summary: 'Add a person; one without a login can be assigned, but not sign in',
    body: NewPerson,
    status: 201,
    answer: ById,
    handle: ({ db, actor, body }) => createPerson(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/people',
    summary: 'People, by name',
    query: PeopleQuery,
    answer: pageOf(PersonView),
    handle: ({ db, actor, query }) => listPeople(db, actor, query),
  }),
  route({
    method: 'patch',
    path: '/people/:id',
    summary: 'Change a person, their password or their global roles',
    params: ById,
    body: PersonEdit,
    answer: ById,
    handle: ({ db, actor, params, body }) => editPerson(db, actor, params.id, body),
  }),
];
