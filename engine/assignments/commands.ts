import { demandGivable } from '../access/giving.js';
import { listRoles, type Role, roleNamed } from '../access/roles.js';
import { demandAssignable } from '../people/queries.js';
import type { Assignment, Task } from '../projects/models.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { findStep } from '../steps/find-step.js';
import type { Db } from '../store/connection.js';
import { addAssignments, newAssignment, signs } from './add.js';
import type { AssignmentEdit, NewAssignment } from './schemas.js';

async function roleOpenTo(
  { occasion: { trx }, tree }: Workspace,
  task: Task,
  resourceId: string,
  name: string,
  exceptId?: string,
) {
  const role: Role = roleNamed(await listRoles(trx, task.areaId), 'local', name);
  demandGivable(tree, role, task.id);
  const holder = await trx('assignments')
    .first('id')
    .where({ taskId: task.id, resourceId, roleId: role.id });
  if (!holder || holder.id === exceptId) return role;
  throw conflict(
    'already_assigned',
    `They are assigned to “${task.name}” as ${role.name} already.`,
  );
}

/** With only those left who have signed, a step would wait for nobody. */
async function keepASigner(trx: Db, task: Task, leavingId: string): Promise<void> {
  const signed = (await findStep(trx, { taskId: task.id, closedAt: null }))?.signed ?? [];
  const staying = await trx<Assignment>('assignments')
    .where({ taskId: task.id, signs: true, isEnabled: true })
    .whereNot({ id: leavingId });
  if (!staying.length || staying.some((each) => !signed.includes(each.resourceId))) return;
  throw conflict(
    'last_signer',
    `Only this person has yet to sign “${task.name}”. Assign somebody else first, or sign for them.`,
  );
}

async function openAssignment(context: CommandContext, id: string) {
  const workspace = await Workspace.open(context);
  const assignment = await context.trx<Assignment>('assignments').first().where({ id });
  if (!assignment) throw missing('assignment');
  const task = workspace.tree.demand('task.assign', assignment.taskId, 'assignment');
  return { workspace, assignment, task };
}

export async function assign(context: CommandContext, input: NewAssignment & { taskId: string }) {
  const { taskId, resourceId, role: roleName, ...terms } = input;
  const workspace = await Workspace.open(context);
  const task = workspace.tree.demand('task.assign', taskId);
  if ('hourlyCost' in terms) workspace.tree.demand('cost.read', taskId);
  await demandAssignable(context.trx, [resourceId]);
  const role = await roleOpenTo(workspace, task, resourceId, roleName);
  const assignment = { ...newAssignment({ task, resourceId, role }), ...terms };
  await addAssignments(workspace, [assignment], terms.hourlyCost);
  await workspace.save();
  return { id: assignment.id };
}

export async function editAssignment(
  context: CommandContext,
  { id, role: roleName, ...terms }: AssignmentEdit & { id: string },
) {
  const { workspace, assignment: was, task } = await openAssignment(context, id);
  if ('hourlyCost' in terms) workspace.tree.demand('cost.read', task.id);
  const role = roleName && (await roleOpenTo(workspace, task, was.resourceId, roleName, id));
  const edit = { ...terms, ...(role && { roleId: role.id, signs: signs(task, role) }) };
  const now = { ...was, ...edit };
  if (!now.signs || !now.isEnabled) await keepASigner(context.trx, task, id);
  workspace.writes.update('assignments', [now], Object.keys(edit) as (keyof Assignment)[]);
  workspace.raise('assignment.changed', { id });
  await workspace.save();
  return { id };
}

export async function unassign(context: CommandContext, { id }: { id: string }) {
  const { workspace, assignment, task } = await openAssignment(context, id);
  await keepASigner(context.trx, task, id);
  workspace.writes.delete('assignments', [id]);
  workspace.raise('assignment.removed', { taskId: task.id, resourceId: assignment.resourceId });
  await workspace.save();
  return {};
}
