/** The edits that a plan's commands are made of. Each authorises, and applies a rule to the tree. */
import { randomUUID } from 'node:crypto';
import type { Permission } from '../access/rule.js';
import { pick } from '../collections.js';
import { demandCostsStayHidden, unseenCostsIn } from '../costs/sight.js';
import { editDates, resolveDates } from '../planning/edit-dates.js';
import { arrange, removeLinks } from '../planning/edit-structure.js';
import type { Task } from '../projects/models.js';
import { childOf, newTask } from '../projects/new-task.js';
import type { Workspace } from '../projects/workspace.js';
import { conflict, missing } from '../refusal.js';
import { demandTypes } from '../task-types/types.js';
import { applyRule, concerning, demandBranch } from './apply-rule.js';
import { changeStatus, reportableStatuses } from './change-status.js';
import { Details, type EditOf, type Fields, type NewDependency } from './schemas.js';

const DETAILS = Object.keys(Details.shape) as (keyof Details)[];
const DATES = ['start', 'end', 'duration', 'startIsMilestone', 'endIsMilestone'] as const;

const detailsIn = (edit: Details) =>
  pick(
    edit,
    DETAILS.filter((field) => field in edit),
  );

export const needsPlanning = (edit: Fields) =>
  'status' in edit || DATES.some((date) => date in edit);

/** Less is asked of an edit that only says how far the work has got. */
export function permissionFor(task: Task | undefined, { status, ...fields }: Fields): Permission {
  const isReport =
    task?.parentId &&
    Object.keys(fields).every((field) => field === 'progress') &&
    (!status || reportableStatuses(task).includes(status));
  return isReport ? 'task.report' : 'task.edit';
}

function build({ occasion, scheduling }: Workspace, parent: Task, edit: EditOf<'add'>): Task {
  const { calendar } = scheduling;
  const id = edit.id ?? randomUUID();
  const otherwise = { start: calendar.onOrAfter(parent.start), duration: 1 };
  const given = {
    start: edit.start ?? undefined,
    end: edit.end ?? undefined,
    duration: edit.duration ?? undefined,
  };
  // With only an end given, and that before the parent's start, it is a day's work.
  if (given.end && !given.start && given.end < otherwise.start) given.duration ??= 1;
  const { start, duration } = concerning(id, () => resolveDates(otherwise, given, calendar));
  return newTask({
    ...childOf(parent),
    ...detailsIn(edit),
    id,
    parentId: null,
    name: edit.name,
    status: 'waiting',
    start,
    duration,
    end: calendar.endOf(start, duration),
    startIsMilestone: edit.startIsMilestone ?? false,
    endIsMilestone: edit.endIsMilestone ?? false,
    ownerId: occasion.actor?.id ?? null,
  });
}

/** Adds and moves tasks, and adds links among them all. Gives the ids of the new tasks. */
export async function placeTasks(workspace: Workspace, edits: EditOf<'add' | 'move' | 'link'>[]) {
  const { tree, occasion } = workspace;
  const added = new Map<string, Task>();
  const places = [];
  const links = [];
  const find = (permission: 'task.add' | 'task.edit', id: string) =>
    added.get(id) ?? tree.demand(permission, id);
  const named = edits.flatMap((edit) => (edit.action === 'add' ? (edit.id ?? []) : []));
  const used = named.length
    ? await occasion.trx('tasks').whereRaw('id = any(?)', [named]).first('id')
    : undefined;

  for (const edit of edits) {
    if (edit.action === 'link') {
      find('task.edit', edit.to);
      if (!added.has(edit.from) && !tree.can('task.read', edit.from))
        throw missing('task in this project');
      const { from, to, type, lag } = edit;
      links.push({ id: randomUUID(), from, to, type, lag, fromProcess: false });
      continue;
    }
    const { parentId, afterId } = edit;
    const parent = find('task.add', parentId);
    if (edit.action === 'move') {
      if (!added.has(edit.id)) demandBranch(tree, 'task.edit', edit.id);
      if (tree.plan.find(edit.id)?.parentId !== parentId)
        workspace.note(edit.id, `Moved under “${parent.name}”`);
      places.push({ id: edit.id, parentId, afterId });
      continue;
    }
    const task = build(workspace, parent, edit);
    if (task.id === used?.id || added.has(task.id) || tree.plan.find(task.id)) {
      throw conflict('id_taken', `The id of “${task.name}” is in use. Give it a new random one.`);
    }
    added.set(task.id, task);
    places.push({ id: task.id, parentId, afterId });
  }
  await demandTypes(
    occasion.trx,
    [...added.values()].map((task) => task.typeId),
  );
  const arrangement = { added: [...added.values()], places, links };
  const movedIds = places.map(({ id }) => id).filter((id) => !added.has(id));
  const unseen = unseenCostsIn(tree, movedIds);
  applyRule(tree, (plan) => arrange(plan, arrangement, workspace.scheduling));
  await demandCostsStayHidden(occasion.trx, tree, unseen);
  return { taskIds: [...added.keys()], linkIds: links.map((link) => link.id) };
}

export async function editFields(workspace: Workspace, id: string, edit: Fields): Promise<void> {
  const { tree, company } = workspace;
  const { duration, typeId } = tree.demand(permissionFor(tree.plan.find(id), edit), id);
  await demandTypes(workspace.occasion.trx, [edit.typeId]);
  if (DATES.some((date) => date in edit)) {
    concerning(id, () =>
      applyRule(tree, (plan) => editDates(plan, id, edit, workspace.scheduling)),
    );
  }
  const task = workspace.draft().task(id);
  if (company.codesFromType && edit.typeId && edit.typeId !== typeId) task.code = '';
  Object.assign(task, detailsIn(edit));
  if (task.kind === 'step' && task.duration !== duration) task.plannedDuration = task.duration;
  const { status } = edit;
  if (status) concerning(id, () => changeStatus(workspace, id, status));
}

export function unlink({ tree }: Workspace, pairs: Pick<NewDependency, 'from' | 'to'>[]): void {
  const links = pairs.map(({ from, to }) => {
    tree.demand('task.edit', to, 'dependency');
    const link = tree.plan.linksTo(to).find((each) => each.from === from);
    if (!link) throw missing('dependency');
    if (!link.fromProcess) return link;
    const detail = 'This dependency is a flow of the process, and can’t be removed.';
    throw conflict('driven_by_process', detail, { taskId: to });
  });
  applyRule(tree, (plan) => removeLinks(plan, links));
}
