import { randomUUID } from 'node:crypto';
import { type Role, sameName } from '../access/roles.js';
import type { Assignment, Task } from '../projects/models.js';
import type { Workspace } from '../projects/workspace.js';

/** On a step, a person signs if they have its own role, or any role that completes steps. */
export const signs = (task: Task, role: Role) =>
  task.kind === 'step' &&
  (sameName(role.name, task.role ?? '') || role.permissions.includes('step.complete'));

export function newAssignment(post: { task: Task; resourceId: string; role: Role }): Assignment {
  const { task, resourceId, role } = post;
  return {
    id: randomUUID(),
    projectId: task.projectId,
    taskId: task.id,
    resourceId,
    roleId: role.id,
    signs: signs(task, role),
    description: '',
    estimateMinutes: null,
    priority: 'normal',
    priorityChanges: [],
    isRoutine: false,
    isEnabled: true,
    risk: 0,
    hourlyCost: null,
  };
}

/**
 * Each takes its resource's hourly cost as it is now, unless `hourlyCost` is given. One that repeats
 * a resource's role on a task is left out.
 */
export async function addAssignments(
  workspace: Workspace,
  assignments: Assignment[],
  hourlyCost?: number | null,
): Promise<void> {
  if (!assignments.length) return;
  const { occasion, writes } = workspace;
  const resources: { id: string; hourlyCost: number | null }[] = await occasion
    .trx('people')
    .select('id', 'hourlyCost')
    .whereRaw('id = any(?)', [[...new Set(assignments.map((each) => each.resourceId))]]);
  const costs = new Map(resources.map((resource) => [resource.id, resource.hourlyCost]));
  const costed = assignments.map((each) => ({
    ...each,
    hourlyCost: hourlyCost === undefined ? costs.get(each.resourceId) : hourlyCost,
  }));
  writes.insert('assignments', costed, { skipConflicts: true });
  workspace.raise('assignments.added', { ids: assignments.map(({ id }) => id) });
}
