import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { listRoles, type Role, roleNamed, sameName } from '../access/roles.js';
import * as field from '../fields.js';
import { demandPeople } from '../people/queries.js';
import type { Assignment, Task } from '../projects/models.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { findStep } from '../steps/find-step.js';

export const NewAssignment = z.strictObject({
  resourceId: field.id,
  role: field.name.describe('The name of a local role'),
});

/** On a step, a person signs if they have its own role, or any role that completes steps. */
export function newAssignment(post: { task: Task; resourceId: string; role: Role }): Assignment {
  const { task, resourceId, role } = post;
  const signs =
    task.kind === 'step' &&
    (sameName(role.name, task.role ?? '') || role.permissions.includes('step.complete'));
  return {
    id: randomUUID(),
    projectId: task.projectId,
    taskId: task.id,
    resourceId,
    roleId: role.id,
    signs,
  };
}

export async function assign(
  context: CommandContext,
  { taskId, resourceId, role: roleName }: z.output<typeof NewAssignment> & { taskId: string },
) {
  const workspace = await Workspace.open(context);
  const task = workspace.tree.demand('task.assign', taskId);
  await demandPeople(context.trx, [resourceId]);
  const role = roleNamed(await listRoles(context.trx), 'local', roleName);
  if (await context.trx('assignments').first('id').where({ taskId, resourceId, roleId: role.id })) {
    throw conflict(
      'already_assigned',
      `That person is assigned to “${task.name}” as ${role.name} already.`,
    );
  }
  const assignment = newAssignment({ task, resourceId, role });
  await context.trx('assignments').insert(assignment);
  workspace.raise('assignment.added', { id: assignment.id });
  await workspace.save();
  return { id: assignment.id };
}

export async function unassign(context: CommandContext, { id }: { id: string }) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const assignment = await context.trx<Assignment>('assignments').first().where({ id });
  if (!assignment) throw missing('assignment');
  const { taskId, resourceId } = assignment;
  const task = tree.demand('task.assign', taskId, 'assignment');

  const signed = (await findStep(context.trx, { taskId, closedAt: null }))?.signed ?? [];
  const staying = await context
    .trx<Assignment>('assignments')
    .where({ taskId, signs: true })
    .whereNot({ id });
  // With only those left who have signed, the step would wait for nobody.
  if (staying.length && staying.every((each) => signed.includes(each.resourceId))) {
    throw conflict(
      'last_signer',
      `Only this person has yet to sign “${task.name}”. Assign somebody else first, or sign for them.`,
    );
  }
  await context.trx('assignments').where({ id }).delete();
  workspace.raise('assignment.removed', { taskId, resourceId });
  await workspace.save();
  return {};
}
