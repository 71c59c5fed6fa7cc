import { randomUUID } from 'node:crypto';
import { demandGivable } from '../access/giving.js';
import { demandIn } from '../access/rule.js';
import { rolesIn } from '../areas/crossing.js';
import { addAssignments } from '../assignments/add.js';
import { earlierDay } from '../calendar/days.js';
import { known } from '../collections.js';
import { copyAmounts, demandAmountsFit, storeAmounts } from '../costs/copies.js';
import { copyValues } from '../custom-fields/copy.js';
import { copyIssues } from '../issues/copy.js';
import { copyDocuments } from '../documents/copy.js';
import { LIMITS } from '../limits.js';
import { copyBranch } from '../planning/copy.js';
import { arrange, tooLarge } from '../planning/edit-structure.js';
import { type Link, Plan } from '../planning/plan.js';
import { conclude } from '../projects/conclude.js';
import type { Assignment, Task } from '../projects/models.js';
import { newTask } from '../projects/new-task.js';
import { addProcess, versionToStart } from '../projects/start-process.js';
import { areaToStartIn, foundProject, keepLaunchBaseline } from '../projects/start-project.js';
import { lockProjects, projectIdOf, Tree } from '../projects/tree.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { invalid } from '../refusal.js';
import { applyRule } from './apply-rule.js';
import type { Copy } from './schemas.js';

type Following = { taskId: string; personId: string };

function renamed(name: string, rename: Copy['rename']): string {
  const result = rename ? name.split(rename.from).join(rename.to).trim() : name;
  if (result && result.length <= LIMITS.nameCharacters) return result;
  const fault = result ? `longer than ${LIMITS.nameCharacters} characters` : 'empty';
  throw invalid('invalid_request', `Replacing that text would make the name “${name}” ${fault}.`);
}

/** As much of a branch as the person may read, as new tasks for `workspace`. */
async function copyOf(workspace: Workspace, source: Tree, id: string, input: Copy, topId: string) {
  const { trx, projectId, actor } = workspace.occasion;
  source.demand('task.read', id);
  const seen = new Set<string | null>([source.plan.task(id).parentId]);
  const originals = source.plan
    .branch(id)
    .filter(
      (task) => seen.has(task.parentId) && source.can('task.read', task.id) && seen.add(task.id),
    );
  const ids = [topId];
  const { tasks, links, idOf } = copyBranch(originals, input.keepLinks ? source.plan.links : [], {
    calendar: workspace.time.calendar,
    start: input.start,
    newId: () => ids.pop() ?? randomUUID(),
  });
  const afresh = { processId: null, elementId: null, role: null, doneStart: null, doneEnd: null };
  for (const task of tasks) {
    Object.assign(task, afresh, { projectId, ownerId: actor?.id, progress: 0, closedAt: null });
    task.name = renamed(task.name, input.rename);
    if (!input.keepCodes) task.code = '';
  }
  const assignments = input.keepAssignments
    ? await trx<Assignment>('assignments').whereRaw('task_id = any(?)', [
        originals.map((task) => task.id),
      ])
    : [];
  if (input.keepSubscriptions) {
    // Other people's are kept only where the actor could have subscribed them.
    const all = await trx<Following>('subscriptions').whereRaw('task_id = any(?)', [
      originals.map((task) => task.id),
    ]);
    const kept = all.filter((s) => s.personId === actor?.id || source.can('task.assign', s.taskId));
    workspace.writes.insert(
      'subscriptions',
      kept.map((each) => ({ ...each, taskId: idOf(each.taskId) })),
    );
  }
  const copies = new Map(originals.map((original, at) => [original.id, tasks[at] as Task]));
  return {
    amounts: await copyAmounts(trx, source, copies, input),
    top: tasks[0] as Task,
    tasks,
    links,
    pairs: originals.map(({ id }) => ({ fromId: id, toId: idOf(id) })),
    assignments: assignments.map((each) => ({
      ...each,
      ...{
        id: randomUUID(),
        projectId,
        taskId: idOf(each.taskId),
        signs: false,
        priorityChanges: [],
      },
    })),
  };
}

const follows = (from: Task, to: Task): Link => ({
  ...{ id: randomUUID(), from: from.id, to: to.id },
  ...{ type: 'FS', lag: 0, fromProcess: false },
});

async function copiesFor(context: CommandContext, input: Copy, open: () => Promise<Workspace>) {
  const { trx, projectId, actor } = context;
  const sources = [];
  for (const id of input.sourceIds) sources.push({ id, from: await projectIdOf(trx, 'tasks', id) });
  await lockProjects(trx, [projectId, ...sources.map(({ from }) => from)]);
  const workspace = await open();
  const isRoot = !input.parentId && sources.length === 1;
  const copies = [];
  for (const { id, from } of sources) {
    const source = await Tree.load(trx, from, actor);
    copies.push(await copyOf(workspace, source, id, input, isRoot ? projectId : randomUUID()));
    if (copies.flatMap((copy) => copy.tasks).length > LIMITS.treeTasks) throw tooLarge();
  }
  const tops = copies.map((copy) => copy.top);
  if (input.name && tops[0] && !tops[1]) tops[0].name = input.name;
  const sequence = input.inSequence
    ? tops.slice(1).map((top, at) => follows(tops[at] as Task, top))
    : [];
  return {
    workspace,
    tops,
    added: copies.flatMap((copy) => copy.tasks),
    pairs: copies.flatMap((copy) => copy.pairs),
    links: [...copies.flatMap((copy) => copy.links), ...sequence],
    assignments: copies.flatMap((copy) => copy.assignments),
    amounts: copies.flatMap((copy) => copy.amounts),
  };
}

/** Puts the copies in an area. Gives their assignments with its roles, and those roles. */
async function settleIn(copies: Awaited<ReturnType<typeof copiesFor>>, areaId: string | null) {
  for (const task of copies.added) task.areaId = areaId;
  const roleIds = copies.assignments.map((each) => each.roleId);
  const roles = await rolesIn(copies.workspace.occasion.trx, areaId, roleIds);
  return {
    roles: roles.values(),
    assignments: copies.assignments.map((a) => ({ ...a, roleId: known(roles, a.roleId).id })),
  };
}

export async function copyInto(context: CommandContext, input: Copy & { parentId: string }) {
  const { parentId } = input;
  const copies = await copiesFor(context, input, () => Workspace.open(context));
  const { workspace, tops, added, links } = copies;
  const { tree } = workspace;
  const { areaId } = tree.demand('task.add', parentId);
  const { assignments, roles } = await settleIn(copies, areaId);
  if (assignments.length) tree.demand('task.assign', parentId);
  for (const role of roles) demandGivable(tree, role, parentId);
  await demandAmountsFit(context, tree, parentId, copies.amounts);
  const places = tops.map(({ id }) => ({ id, parentId }));
  applyRule(tree, (plan) =>
    arrange(plan, { added, places, links, carriesMilestones: true }, workspace.scheduling),
  );
  await addAssignments(workspace, assignments);
  const what = tops.length === 1 ? `“${tops[0]?.name}”` : `${tops.length} branches`;
  await conclude(workspace, `A copy of ${what} was added`, {
    label: `copy ${what}`,
    subjectIds: [],
  });
  await copyValues(context.trx, 'task', copies.pairs);
  if (input.keepDocuments) await copyDocuments(context, copies.pairs);
  if (input.keepIssues) await copyIssues(context, copies.pairs, input.keepAssignments);
  await storeAmounts(workspace, copies.amounts);
  return { projectId: context.projectId, ids: tops.map(({ id }) => id), tasks: added.length };
}

/** One template becomes the project itself; several go under a new root. */
export async function composeProject(context: CommandContext, input: Copy) {
  const { trx, projectId: id, actor } = context;
  const areaId = await areaToStartIn(context, input.areaId);
  demandIn(actor, 'project.create', areaId);
  const copies = await copiesFor(context, input, () => foundProject(context, areaId));
  const { workspace, tops, added, links } = copies;
  const { assignments } = await settleIn(copies, areaId);
  const start = tops.map((top) => top.start).reduce(earlierDay);
  const holder = { id, projectId: id, name: input.name ?? '', start, ownerId: actor.id, areaId };
  const roots = tops.length > 1 ? [newTask(holder)] : [];
  const places = roots.length ? tops.map((top) => ({ id: top.id, parentId: id })) : [];
  workspace.tree.plan = arrange(
    new Plan(roots, []),
    { added, places, links, carriesMilestones: true },
    workspace.scheduling,
  );
  await addAssignments(workspace, assignments);
  await addProcess(workspace, workspace.root, await versionToStart(trx, null), {});
  workspace.raise('project.started', {});
  keepLaunchBaseline(workspace);
  await conclude(workspace, null);
  await copyValues(context.trx, 'task', copies.pairs);
  if (input.keepDocuments) await copyDocuments(context, copies.pairs);
  if (input.keepIssues) await copyIssues(context, copies.pairs, input.keepAssignments);
  await storeAmounts(workspace, copies.amounts);
  return { projectId: id, ids: tops.map((top) => top.id), tasks: added.length };
}
