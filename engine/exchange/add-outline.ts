/** Adds an outline as a project, or under a task, within one command. */
import { randomUUID } from 'node:crypto';
import { demandGivable } from '../access/giving.js';
import { listRoles, roleForLane } from '../access/roles.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import { known } from '../collections.js';
import { arrange } from '../planning/edit-structure.js';
import { Plan } from '../planning/plan.js';
import { holdOrFree } from '../planning/statuses.js';
import { conclude } from '../projects/conclude.js';
import type { Assignment, Task } from '../projects/models.js';
import { addProcess, versionToStart } from '../projects/start-process.js';
import { areaToStartIn, foundProject, keepLaunchBaseline } from '../projects/start-project.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { applyRule } from '../tasks/apply-rule.js';
import { Losses } from './losses.js';
import type { Outline } from './outline.js';
import { estimateOf, toPlan } from './to-plan.js';
import { compareCalendars } from './working-days.js';

export interface Destination {
  parentId?: string;
  /** Of a new project. */
  areaId?: string | null;
}

async function open(context: CommandContext, { parentId, areaId: named }: Destination) {
  if (parentId) {
    const workspace = await Workspace.open(context);
    return { workspace, areaId: workspace.tree.demand('task.add', parentId).areaId };
  }
  const areaId = await areaToStartIn(context, named);
  return { workspace: await foundProject(context, areaId), areaId };
}

/** The links join last, because arranging would move the tasks to where those put them. */
function join(workspace: Workspace, added: Plan<Task>, parentId?: string): void {
  const places = parentId ? [{ id: added.at(0).id, parentId }] : [];
  applyRule(workspace.tree, (plan) => {
    const arrangement = { added: added.tasks, places, carriesMilestones: true };
    const { tasks, links } = arrange(plan, arrangement, workspace.scheduling);
    const draft = new Plan(tasks, [...links, ...added.links]);
    holdOrFree(
      draft,
      added.tasks.map(({ id }) => draft.task(id)),
    );
    return draft;
  });
}

/** `people` has the id of a person or company for each key of a resource that is matched. */
export async function addOutline(
  context: CommandContext,
  outline: Outline,
  people: Map<string, string>,
  destination: Destination,
) {
  const { trx, projectId, actor } = context;
  const { parentId } = destination;
  const { workspace, areaId } = await open(context, destination);
  const { tree, time } = workspace;
  const losses = new Losses();
  const topId = parentId ? randomUUID() : projectId;
  const shared = { projectId, areaId, ownerId: actor.id };
  const { plan, byKey } = toPlan(outline, { ...time, topId, shared }, losses);

  const role = roleForLane(await listRoles(trx, areaId), null);
  const mayAssign = !parentId || tree.can('task.assign', parentId);
  const assignments = new Map<string, Assignment>();
  for (const row of [outline.top, ...outline.rows]) {
    const task = known(byKey, row.key);
    for (const { resource, minutes } of row.assignments) {
      const resourceId = people.get(resource);
      if (resourceId && !mayAssign) losses.add('Assignments are left out: you may not assign here');
      if (!resourceId || !mayAssign) continue;
      const earlier = assignments.get(task.id + resourceId)?.estimateMinutes ?? 0;
      assignments.set(task.id + resourceId, {
        ...newAssignment({ task, resourceId, role }),
        estimateMinutes: estimateOf(earlier + (minutes ?? 0)),
      });
      // Its work is the sum of its assignments', and needs no figure of its own.
      const isCarried = row.assignments.every((each) => people.has(each.resource));
      if (minutes && isCarried) task.estimateMinutes = null;
    }
  }
  if (parentId && assignments.size) demandGivable(tree, role, parentId);

  join(workspace, plan, parentId);
  const top = tree.plan.task(topId);
  if (top.start !== plan.at(0).start)
    losses.add(`The plan is moved to ${top.start}, because links hold back the task above it`);
  await addAssignments(workspace, [...assignments.values()]);
  if (parentId) {
    const undoable = { label: `import “${top.name}”`, subjectIds: [] };
    await conclude(workspace, `“${top.name}” was imported`, undoable);
  } else {
    await addProcess(workspace, workspace.root, await versionToStart(trx, null), {});
    workspace.raise('project.started', {});
    keepLaunchBaseline(workspace);
    await conclude(workspace, null);
  }
  const compared = outline.calendar && compareCalendars(outline.calendar, time.pattern, top);
  return {
    tasks: plan.tasks.map(({ id }) => tree.plan.task(id)),
    byKey,
    links: plan.links.length,
    assignments: assignments.size,
    calendar: compared?.merged ?? null,
    warnings: [...(compared?.warnings ?? []), ...losses.lines, ...outline.warnings],
  };
}
