/** A project's area, and whether a task passes permissions down. */
import { canIn, demandIn } from '../access/rule.js';
import type { TaskAccess } from '../access/schemas.js';
import { carryAssignments } from '../areas/crossing.js';
import { demandArea } from '../areas/queries.js';
import { audit } from '../audit/record.js';
import type { Task } from '../projects/models.js';
import type { Tree } from '../projects/tree.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, forbidden } from '../refusal.js';
import { demandBranch } from './apply-rule.js';

/**
 * Asked of the root, so that nobody hides a branch from their project's managers; and of the
 * children, so that nobody opens to themselves what was closed to them.
 */
export const maySwitchPassing = (tree: Tree, { id, projectId }: Task): boolean =>
  [projectId, id, ...tree.plan.children(id).map((child) => child.id)].every((each) =>
    tree.can('task.assign', each),
  );

/** The assignments that reach a task, and so what is under it if it passes them on. */
function reaching({ tree, occasion }: Workspace, id: string) {
  const lineage = tree.plan.lineage(id);
  const barrier = lineage.findIndex((task, at) => at > 0 && !task.passesPermissions);
  const sources = barrier < 0 ? lineage : lineage.slice(0, barrier);
  return occasion
    .trx('assignments')
    .join('people', 'people.id', 'resourceId')
    .join('roles', 'roles.id', 'roleId')
    .distinct<{ person: string; role: string }[]>('people.name as person', 'roles.name as role')
    .whereIn(
      'taskId',
      tree.readable(sources).map((task) => task.id),
    )
    .where({ isEnabled: true })
    .orderBy(['person', 'role']);
}

async function switchPassing(workspace: Workspace, actor: CommandContext['actor'], task: Task) {
  const { id, areaId, passesPermissions: before } = task;
  if (!maySwitchPassing(workspace.tree, task)) {
    throw forbidden(
      'Only those who may assign people on the whole project, and on the tasks under this one, may change that. Ask the area’s manager or an administrator.',
    );
  }
  const affected = await reaching(workspace, id);
  workspace.draft().task(id).passesPermissions = !before;
  workspace.note(id, before ? 'Stopped passing permissions down' : 'Passes permissions down again');
  const changes = [{ field: 'Passes permissions down', before, after: !before }];
  const deed = { act: 'task.access_changed', subject: task, areaId, changes } as const;
  await audit(workspace.occasion.trx, actor, deed);
  return affected;
}

async function changeArea(workspace: Workspace, { actor }: CommandContext, to: string | null) {
  const { trx, projectId } = workspace.occasion;
  // To the area that it leaves, it is as good as deleted.
  const root = demandBranch(workspace.tree, 'task.delete', projectId);
  const [before, after] = [await demandArea(trx, root.areaId), await demandArea(trx, to)];
  demandIn(actor, 'project.create', to);
  await carryAssignments(trx, await trx('tasks').where({ projectId }).pluck('id'), to);
  await trx('tasks').where({ projectId }).whereNotNull('deletionId').update({ areaId: to });
  const changes = [{ field: 'Area', before, after }];
  for (const areaId of [root.areaId, to]) {
    await audit(trx, actor, { act: 'project.moved', subject: root, areaId, changes });
  }
  for (const task of workspace.draft().tasks) task.areaId = to;
  workspace.note(projectId, after ? `Moved to the area “${after}”` : 'Moved out of its area');
}

export async function setAccess(context: CommandContext, input: TaskAccess & { id: string }) {
  const { id, areaId, passesPermissions } = input;
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const task = tree.demand('task.assign', id);
  const isSwitched = passesPermissions === !task.passesPermissions;
  const isMoved = areaId !== undefined && areaId !== task.areaId;
  if (isMoved && task.parentId) {
    throw conflict('whole_project', 'A task is in its project’s area. Move the whole project.');
  }
  const from = task.areaId;
  const affected = isSwitched ? await switchPassing(workspace, context.actor, task) : [];
  if (isMoved) await changeArea(workspace, context, areaId);
  await workspace.save();
  const canMoveBack = canIn(context.actor, 'project.create', from) && tree.can('task.delete', id);
  return {
    affected,
    isOneWay: (isSwitched && !maySwitchPassing(tree, task)) || (isMoved && !canMoveBack),
  };
}
