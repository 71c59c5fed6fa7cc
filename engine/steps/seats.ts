/** The rows that say who signs a step. */
import { listRoles, type Role, roleForLane } from '../access/roles.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import type { Assignment } from '../projects/models.js';
import type { StoredDelegation } from './find-step.js';
import type { OpenStep } from './open-step.js';

type Seat = Assignment & { isClaimed: boolean };

export const roleOfStep = async ({ workspace, task }: OpenStep): Promise<Role> =>
  roleForLane(await listRoles(workspace.occasion.trx, task.areaId), task.role);

/** Makes somebody a signer, through the assignment that they have in that role or a new one. */
export async function addSigner(
  { workspace, task }: OpenStep,
  resourceId: string,
  role: Role,
  terms: Partial<Seat> = {},
): Promise<void> {
  const changes = { isClaimed: false, ...terms, signs: true, isEnabled: true };
  const revived = await workspace.occasion
    .trx('assignments')
    .where({ taskId: task.id, resourceId, roleId: role.id })
    .update({ ...changes, priorityChanges: JSON.stringify(terms.priorityChanges) });
  if (revived) return;
  await addAssignments(workspace, [{ ...newAssignment({ task, resourceId, role }), ...changes }]);
}

/** Gives the assignments that it took away. */
export function removeSigner({ workspace, task }: OpenStep, resourceId: string): Promise<Seat[]> {
  return workspace.occasion
    .trx('assignments')
    .where({ taskId: task.id, resourceId, signs: true })
    .delete()
    .returning('*');
}

/** Ends delegations that weren't used, and takes back the sight of the task that they gave. */
export async function endDelegations(
  { workspace, pass }: OpenStep,
  which: (delegation: StoredDelegation) => boolean,
): Promise<void> {
  const { trx } = workspace.occasion;
  for (const { id, assignmentId } of pass.delegations.filter(which)) {
    await trx('delegations').where({ id }).delete();
    await trx('assignments').where({ id: assignmentId, signs: false }).delete();
  }
}
