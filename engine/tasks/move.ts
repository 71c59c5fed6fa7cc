import { carryAssignments } from '../areas/crossing.js';
import { demandCostsStayHidden, unseenCostsIn } from '../costs/sight.js';
import { fitTo } from '../planning/change-calendar.js';
import { arrange, cutBranches } from '../planning/edit-structure.js';
import { type Link, Plan } from '../planning/plan.js';
import { holdOrFree } from '../planning/statuses.js';
import { conclude } from '../projects/conclude.js';
import { addProcess, versionToStart } from '../projects/start-process.js';
import { foundProject } from '../projects/start-project.js';
import { lockProjects, projectIdOf } from '../projects/tree.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import { applyRule, demandBranch } from './apply-rule.js';
import { placeTasks } from './edits.js';
import type { Move } from './schemas.js';

/**
 * Takes a branch out of one project's plan, with the links that cross its edge, for another's. The
 * first must be saved first: it deletes the rows of the inner links, which the second inserts.
 */
function handOver(source: Workspace, target: Workspace, id: string) {
  const { projectId } = target.occasion;
  const { rest, tasks, links } = cutBranches(source.tree.plan, [id]);
  source.tree.plan = rest;
  const ids = tasks.map((task) => task.id);
  target.adopt(
    ids.flatMap((each) => source.was(each) ?? []),
    ids.flatMap((each) => source.processes.get(each) ?? []),
  );
  for (const each of ids) source.processes.delete(each);
  for (const table of ['assignments', 'passes']) {
    target.writes.add(`update ${table} set project_id = ? where task_id = any(?)`, projectId, ids);
  }
  target.writes.add('delete from baseline_tasks where task_id = any(?)', ids);
  target.note(id, `Moved here from the project ${source.root.code}`);
  source.raise('tasks.moved', { taskId: id, projectId });

  const inside = new Set<string | null>(ids);
  const parents = new Set(tasks.map((task) => task.parentId));
  const added = tasks.map((task) => {
    const moved = { ...task, projectId, parentId: task.id === id ? null : task.parentId };
    if (!inside.has(task.suspendedWith)) moved.suspendedWith = null;
    if (source.time.calendarId !== target.time.calendarId) {
      fitTo(target.time.calendar, moved, parents.has(task.id));
    }
    return moved;
  });
  const isInner = (link: Link) => inside.has(link.from) && inside.has(link.to);
  return { added, innerLinks: links.filter(isInner) };
}

/** Gives the new project, for the caller to conclude after `source`. */
export async function makeProjectOf(source: Workspace, id: string): Promise<Workspace> {
  const context = { ...source.occasion, projectId: id } as CommandContext;
  const target = await foundProject(context, source.root.areaId);
  const { added, innerLinks } = handOver(source, target, id);
  target.tree.plan = new Plan(added, innerLinks);
  const { root } = target;
  root.ownerId = context.actor.id;
  holdOrFree(target.tree.plan, added);
  if (root.kind === 'task') {
    await addProcess(target, root, await versionToStart(context.trx, null), {});
  }
  target.raise('project.started', {});
  return target;
}

export async function moveTask(context: CommandContext, input: Move & { id: string }) {
  const { id, parentId, afterId } = input;
  const projectId = parentId && (await projectIdOf(context.trx, 'tasks', parentId));
  await lockProjects(context.trx, [context.projectId, projectId ?? context.projectId]);
  const source = await Workspace.open(context);
  const { name } = demandBranch(source.tree, 'task.edit', id);
  if (id === context.projectId) {
    throw conflict('whole_project', 'A whole project can’t be moved. Move its tasks, or copy it.');
  }
  const reason = `“${name}” was moved`;

  if (parentId && projectId === context.projectId) {
    await placeTasks(source, [{ action: 'move', id, parentId, afterId }]);
    const undoable = { label: `move “${name}”`, subjectIds: [id] };
    return { projectId, lostDependencies: 0, changed: await conclude(source, reason, undoable) };
  }
  // To the project that it leaves, it is as good as deleted.
  demandBranch(source.tree, 'task.delete', id);
  const target = projectId
    ? await Workspace.open({ ...context, projectId })
    : await makeProjectOf(source, id);
  if (parentId) {
    const { areaId } = target.tree.demand('task.add', parentId);
    const unseen = unseenCostsIn(source.tree, [id]);
    const arrangement = { ...handOver(source, target, id), places: [{ id, parentId, afterId }] };
    if (areaId !== source.root.areaId) {
      for (const task of arrangement.added) task.areaId = areaId;
      const ids = arrangement.added.map((task) => task.id);
      await carryAssignments(context.trx, ids, areaId);
    }
    applyRule(target.tree, (plan) => arrange(plan, arrangement, target.scheduling));
    await demandCostsStayHidden(context.trx, target.tree, unseen);
  }
  const linkCount = (...plans: Plan[]) => plans.reduce((sum, plan) => sum + plan.links.length, 0);
  return {
    projectId: target.occasion.projectId,
    lostDependencies:
      linkCount(source.saved.plan, target.saved.plan) -
      linkCount(source.tree.plan, target.tree.plan),
    changed: [...(await conclude(source, reason)), ...(await conclude(target, reason))],
  };
}
