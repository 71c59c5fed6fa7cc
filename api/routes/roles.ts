import { z } from 'zod';
import { createLaneRole, listRoles, RoleView } from '../../engine/access/roles.js';
import * as field from '../../engine/fields.js';
import { pageOf } from '../../engine/store/paging.js';
import { route } from '../route.js';

export const roles = [
  route({
    method: 'get',
    path: '/roles',
    summary: 'All roles, unpaged',
    answer: pageOf(RoleView),
    handle: async ({ db }) => ({ items: await listRoles(db), next: null }),
  }),
  route({
    method: 'post',
    path: '/roles',
    summary: 'Create the local role for a lane, with a worker’s permissions',
    body: z.strictObject({ name: field.name }),
    status: 201,
    answer: RoleView,
    handle: ({ db, actor, body }) => createLaneRole(db, actor, body.name),
  }),
];
