import { z } from 'zod';
import { listHolders, rolesHeldBy, setHolder } from '../../engine/access/grants.js';
import { createRole, editRole, readRole, removeRole } from '../../engine/access/role-editor.js';
import { listRoles } from '../../engine/access/roles.js';
import { NewRole, RoleEdit, RoleUse, RoleView } from '../../engine/access/schemas.js';
import { ById, Done, id, Named } from '../../engine/fields.js';
import { pageOf, PageQuery } from '../../engine/store/paging.js';
import { route } from '../route.js';

const Holding = ById.extend({ personId: id });

export const roles = [
  route({
    method: 'get',
    path: '/roles',
    summary: 'The company’s roles, or those that apply in an area; unpaged',
    query: z.object({ areaId: id.optional() }),
    answer: pageOf(RoleView),
    handle: async ({ db, query }) => ({ items: await listRoles(db, query.areaId), next: null }),
  }),
  route({
    method: 'post',
    path: '/roles',
    summary: 'Create a role; given only a name, the local role for a lane',
    body: NewRole,
    status: 201,
    answer: RoleView,
    handle: ({ db, actor, body }) => createRole(db, actor, body),
  }),
  route({
    method: 'get',
    path: '/roles/:id',
    summary: 'A role, and how much it is used',
    params: ById,
    answer: RoleUse,
    handle: ({ db, actor, params }) => readRole(db, actor, params.id),
  }),
  route({
    method: 'patch',
    path: '/roles/:id',
    summary: 'Change a role, for all who hold it',
    params: ById,
    body: RoleEdit,
    answer: RoleView,
    handle: ({ db, actor, params, body }) => editRole(db, actor, params.id, body),
  }),
  route({
    method: 'delete',
    path: '/roles/:id',
    summary: 'Remove a role that no assignment has',
    params: ById,
    answer: Done,
    handle: ({ db, actor, params }) => removeRole(db, actor, params.id),
  }),
  route({
    method: 'get',
    path: '/roles/:id/holders',
    summary: 'Those who hold a global or system role, by name',
    params: ById,
    query: PageQuery,
    answer: pageOf(Named),
    handle: ({ db, actor, params, query }) => listHolders(db, actor, params.id, query),
  }),
  route({
    method: 'put',
    path: '/roles/:id/holders/:personId',
    summary: 'Give a global or system role to a person of any area',
    params: Holding,
    answer: Done,
    handle: ({ db, actor, params }) => setHolder(db, actor, params, true),
  }),
  route({
    method: 'delete',
    path: '/roles/:id/holders/:personId',
    summary: 'Take a global or system role away',
    params: Holding,
    answer: Done,
    handle: ({ db, actor, params }) => setHolder(db, actor, params, false),
  }),
  route({
    method: 'get',
    path: '/people/:id/roles',
    summary: 'A person’s global and system roles, as far as the caller administers them; unpaged',
    params: ById,
    answer: pageOf(RoleView),
    handle: ({ db, actor, params }) => rolesHeldBy(db, actor, params.id),
  }),
];
