import { randomUUID } from 'node:crypto';
import { editDates } from '../planning/edit-dates.js';
import * as structure from '../planning/edit-structure.js';
import { conclude } from '../projects/follow-tree.js';
import { newTask, placeUnder } from '../projects/new-task.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { applyRule } from './apply-rule.js';
import { changeStatus } from './change-status.js';
import type { NewDependency, NewTask, TaskEdit } from './schemas.js';

export async function addTask(context: CommandContext, input: NewTask) {
  const workspace = await Workspace.open(context);
  const { tree, scheduling } = workspace;
  const parent = tree.demand('task.add', input.parentId);
  const start = scheduling.calendar.onOrAfter(input.start ?? parent.start);
  const duration = input.duration ?? 1;
  const task = newTask({
    ...placeUnder(parent, tree.plan.children(parent.id)),
    name: input.name,
    start,
    duration,
    end: scheduling.calendar.endOf(start, duration),
    ownerId: context.actor.id,
  });
  applyRule(tree, (plan) => structure.addTask(plan, { ...task, parentId: parent.id }, scheduling));
  await workspace.save(`“${task.name}” was added`);
  return tree.plan.task(task.id);
}

export async function editTask(
  context: CommandContext,
  { id, ...edit }: TaskEdit & { id: string },
) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const was = tree.demand('task.edit', id);
  applyRule(tree, (plan) => editDates(plan, id, edit, workspace.scheduling));
  const task = tree.plan.task(id);
  task.name = edit.name ?? task.name;
  if (task.kind === 'step' && task.duration !== was.duration) task.plannedDuration = task.duration;
  if (edit.status) changeStatus(workspace, id, edit.status);
  return { changed: await conclude(workspace, edit.reason || null) };
}

export async function addDependency(context: CommandContext, link: NewDependency) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  tree.demand('task.edit', link.to);
  if (!tree.can('task.read', link.from)) throw missing('task in this project');
  const added = { ...link, id: randomUUID(), fromProcess: false };
  applyRule(tree, (plan) => structure.addLink(plan, added, workspace.scheduling));
  return { id: added.id, changed: await conclude(workspace, 'A dependency was added') };
}

export async function removeDependency(context: CommandContext, { id }: { id: string }) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  const dependency = tree.plan.links.find((each) => each.id === id);
  if (!dependency) throw missing('dependency');
  const { from, to } = dependency;
  tree.demand('task.edit', to, 'dependency');
  if (dependency.fromProcess) {
    throw conflict(
      'driven_by_process',
      'This dependency is a flow of the process, and can’t be removed.',
    );
  }
  applyRule(tree, (plan) => structure.removeLink(plan, from, to));
  return { changed: await conclude(workspace, 'A dependency was removed') };
}
