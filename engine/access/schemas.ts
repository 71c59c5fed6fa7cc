import { z } from 'zod';
import * as field from '../fields.js';
import { events } from '../subscriptions/schemas.js';
import { PERMISSIONS } from './permissions.js';

const permissions = z.array(z.enum(PERMISSIONS)).max(100);
const subscriptions = events.describe('What an assignment in a local role subscribes to');
const scope = z.enum(['local', 'global']);

export const RoleView = z
  .object({
    id: field.id,
    name: z.string(),
    description: z.string(),
    scope,
    areaId: field.id.nullable().describe('A global role with no area is a system role'),
    permissions,
    subscriptions,
    isShipped: z.boolean().describe('It can’t be renamed or removed'),
  })
  .meta({ id: 'Role' });

export const RoleEdit = z
  .strictObject({
    name: field.name,
    description: z.string().trim().max(500),
    permissions,
    subscriptions,
  })
  .partial();
export type RoleEdit = z.output<typeof RoleEdit>;

export const NewRole = RoleEdit.extend({
  name: field.name,
  scope: scope.default('local'),
  areaId: field.id.nullish(),
  permissions: permissions.optional().describe('Without them, a local role gets a worker’s'),
});
export type NewRole = z.output<typeof NewRole>;

export const RoleUse = RoleView.extend({
  holders: z.int().describe('People who hold a global or system role'),
  assignments: z.int().describe('Of a local role, also in the trash'),
}).meta({ id: 'RoleUse' });

export const TaskAccess = z
  .strictObject({
    passesPermissions: z
      .boolean()
      .describe('Assignments on it and above it reach what is under it'),
    areaId: field.id.nullable().describe('Of a whole project'),
  })
  .partial();
export type TaskAccess = z.output<typeof TaskAccess>;

export const TaskAccessResult = z.object({
  affected: z
    .array(z.object({ person: z.string(), role: z.string() }))
    .describe('The assignments that stop or start reaching the tasks under it'),
  isOneWay: z.boolean().describe('The caller can’t take this change back'),
});
