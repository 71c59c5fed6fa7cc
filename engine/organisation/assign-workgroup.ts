import { z } from 'zod';
import { demandGivable } from '../access/giving.js';
import { listRoles, roleNamed } from '../access/roles.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import { NewAssignment } from '../assignments/schemas.js';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { demandAssignable } from '../people/queries.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';

export const WorkgroupAssignment = NewAssignment.pick({ role: true }).extend({
  resourceIds: z.array(field.id).min(1).max(LIMITS.workgroupPeople),
});

/** All or none. Part of a workgroup may have the role there already, which is no mistake. */
export async function assignWorkgroup(
  context: CommandContext,
  input: z.output<typeof WorkgroupAssignment> & { taskId: string },
) {
  const { trx } = context;
  const workspace = await Workspace.open(context);
  const task = workspace.tree.demand('task.assign', input.taskId);
  const role = roleNamed(await listRoles(trx, task.areaId), 'local', input.role);
  demandGivable(workspace.tree, role, task.id);
  await demandAssignable(trx, input.resourceIds);
  const holders: string[] = await trx('assignments')
    .where({ taskId: task.id, roleId: role.id })
    .pluck('resource_id');
  const added = [...new Set(input.resourceIds)]
    .filter((id) => !holders.includes(id))
    .map((resourceId) => newAssignment({ task, resourceId, role }));
  await addAssignments(workspace, added);
  await workspace.save();
  return { added: added.length };
}
