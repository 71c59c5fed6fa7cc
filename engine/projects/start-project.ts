import { randomUUID } from 'node:crypto';
import { demand, demandIn } from '../access/rule.js';
import { followApproval } from '../approvals/follow.js';
import { demandArea, usualArea } from '../areas/queries.js';
import { keepBaseline } from '../baselines/commands.js';
import { readCompany, timeBy } from '../calendar/company.js';
import { laterDay } from '../calendar/days.js';
import { PLAIN_PROJECT } from '../definitions/versions.js';
import { LIMITS } from '../limits.js';
import { arrange } from '../planning/edit-structure.js';
import { Plan } from '../planning/plan.js';
import { graphOf } from '../process/graph.js';
import { conflict, invalid } from '../refusal.js';
import { clipped } from '../text.js';
import { applyRule } from '../tasks/apply-rule.js';
import { conclude, settle } from './conclude.js';
import { drive } from './drive.js';
import { launchPlan } from './launch-plan.js';
import type { Task } from './models.js';
import { childOf, newTask } from './new-task.js';
import type { NewProcess, NewProject } from './schemas.js';
import { addProcess, type Start, versionToStart } from './start-process.js';
import { type CommandContext, Workspace } from './workspace.js';

export const keepLaunchBaseline = (workspace: Workspace) => keepBaseline(workspace, 'At launch');

async function emptyProject(context: CommandContext, isApproval = false): Promise<Workspace> {
  const { trx, projectId: id, now } = context;
  const company = await readCompany(trx);
  const { calendarId } = company;
  await trx('projects').insert({
    id,
    revision: randomUUID(),
    calendarId,
    isApproval,
    createdAt: now,
  });
  const nothing = { plan: new Plan<Task>([], []), processes: [] };
  const time = await timeBy(trx, company, now);
  return Object.assign(new Workspace(context, nothing, [], company, time), { isApproval });
}

/** The area that was named for a new project, or else the actor's usual one. */
export async function areaToStartIn({ trx, actor }: CommandContext, named?: string | null) {
  await demandArea(trx, named);
  return named === undefined ? usualArea(trx, actor, 'project.create') : named;
}

/** A new project with nothing in it yet, not even its root. */
export function foundProject(context: CommandContext, areaId: string | null): Promise<Workspace> {
  demandIn(context.actor, 'project.create', areaId);
  return emptyProject(context);
}

async function launch(workspace: Workspace, input: NewProject & Start, areaId: string | null) {
  const { trx, projectId: id, actor } = workspace.occasion;
  const { tree, time } = workspace;
  const version = await versionToStart(trx, input.definition, workspace);
  const start = time.calendar.onOrAfter(input.start ?? time.today);
  // Whoever owns an approval could decide it.
  const ownerId = workspace.isApproval ? null : (actor?.id ?? null);
  const root = newTask({ id, projectId: id, name: input.name, start, ownerId, areaId });
  tree.plan =
    version.key === PLAIN_PROJECT
      ? new Plan([root], [])
      : launchPlan(version.model, root, { ...time, earliest: laterDay(start, time.today) });
  const process = await addProcess(workspace, workspace.root, version, input);
  workspace.raise('project.started', {});
  if (input.event) {
    const { elementId } = input.event;
    const isThere = graphOf(version.model)
      .entries(null)
      .some((node) => node.id === elementId);
    if (!isThere) throw conflict('not_waiting', 'The definition no longer starts in that way.');
    await drive(workspace, process, { type: 'start', elementId });
  }
  await settle(workspace);
  if (workspace.isApproval) await followApproval(workspace);
  else if (workspace.root.kind === 'process') keepLaunchBaseline(workspace);
  await workspace.save();
  return { id };
}

export async function startProject(context: CommandContext, input: NewProject) {
  const areaId = await areaToStartIn(context, input.areaId);
  return launch(await foundProject(context, areaId), input, areaId);
}

/** It needs no permission: a timer, a message or a signal that a published diagram names sends it. */
export async function startByEvent(context: CommandContext, input: NewProject & Start) {
  const workspace = await emptyProject({ ...context, isUnattended: true });
  return launch(workspace, input, await areaToStartIn(context, input.areaId));
}

/** It needs no permission, and gives its starter none. */
export async function startApproval(
  context: CommandContext,
  input: NewProject & { areaId: string | null },
) {
  const name = clipped(input.name, LIMITS.nameCharacters);
  return launch(await emptyProject(context, true), { ...input, name }, input.areaId);
}

/** Adds a process under a task of a plain project. It begins once nothing holds it back. */
export async function startProcess(
  context: CommandContext,
  input: NewProcess & { parentId: string },
) {
  const { trx, actor } = context;
  const workspace = await Workspace.open(context);
  const { tree, scheduling } = workspace;
  const parent = tree.demand('process.manage', input.parentId);
  demand(actor, 'definition.read');
  const version = await versionToStart(trx, input.definition);
  if (version.key === PLAIN_PROJECT) {
    throw invalid('unknown_definition', 'The plain project has no steps. Pick another definition.');
  }
  const start = scheduling.calendar.onOrAfter(
    laterDay(input.start ?? parent.start, scheduling.today),
  );
  const name = input.name ?? version.model.name;
  const fields = { name, start, notBefore: start, status: 'waiting', ownerId: actor.id } as const;
  const top = newTask({ ...childOf(parent), ...fields });
  const { tasks: added, links } = launchPlan(version.model, top, scheduling);
  const after = (input.afterIds ?? []).map((from) => {
    tree.demand('task.read', from);
    return { id: randomUUID(), from, to: top.id, type: 'FS' as const, lag: 0, fromProcess: false };
  });
  const places = [{ id: top.id, parentId: parent.id }];
  applyRule(tree, (plan) =>
    arrange(plan, { added, places, innerLinks: links, links: after }, scheduling),
  );
  await addProcess(workspace, tree.plan.task(top.id), version, input);
  await conclude(workspace, `“${name}” was started`);
  return { id: top.id };
}
