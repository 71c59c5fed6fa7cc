import { LIMITS } from '../limits.js';
import { conflict } from '../refusal.js';
import { gapOf } from './links.js';
import { guardMilestones } from './milestones.js';
import { type Link, Plan, type PlanTask } from './plan.js';
import { propagate, type Scheduling } from './propagate.js';
import { type Place, putInPlace, tooDeep } from './siblings.js';
import { activateIfFree, holdOrFree } from './statuses.js';

export interface Arrangement<T> {
  /** Tasks that join the plan. The top of each branch has no parent yet, and needs a place. */
  added?: T[];
  places?: Place[];
  /** Links that come along with added tasks, and hold already. */
  innerLinks?: Link[];
  links?: Link[];
  /** The added tasks' own milestones go wherever the plan takes them, as a copy's do. */
  carriesMilestones?: boolean;
}

export const tooLarge = () =>
  conflict(
    'tree_too_large',
    `A project has at most ${LIMITS.treeTasks.toLocaleString('en')} tasks.`,
  );

function checkSize(plan: Plan): void {
  if (plan.tasks.length > LIMITS.treeTasks) throw tooLarge();
  let level = plan.children(null);
  for (let depth = 0; level.length; depth++) {
    if (depth === LIMITS.treeDepth) throw tooDeep();
    level = level.flatMap((task) => plan.children(task.id));
  }
}

function checkProcesses(plan: Plan): void {
  for (const { id, name } of plan.tasks.filter((task) => task.kind === 'process')) {
    if (
      plan
        .lineage(id)
        .slice(1)
        .every((above) => above.kind === 'task')
    )
      continue;
    const detail = `“${name}” runs a process, and can’t be part of another process.`;
    throw conflict('driven_by_process', detail, { taskId: id });
  }
}

/** Refuses a link between a task and what it holds, and two links between the same tasks. */
function checkLink(plan: Plan, link: Link): void {
  const [from, to] = [plan.task(link.from), plan.task(link.to)];
  const both = `“${from.name}” and “${to.name}”`;
  const extra = { taskId: to.id, chain: [from.id, to.id] };
  if (from === to) throw conflict('dependency_cycle', 'A task can’t depend on itself.', extra);
  if (plan.lineage(from.id).includes(to) || plan.lineage(to.id).includes(from)) {
    throw conflict('same_branch', `${both} can’t be linked while one holds the other.`, extra);
  }
  const [into, out] = [plan.linksTo(to.id), plan.linksFrom(from.id)];
  const isTwin = (other: Link) => other !== link && other.from === from.id && other.to === to.id;
  if ((into.length < out.length ? into : out).some(isTwin)) {
    const detail = `${both} are linked already. Remove that dependency first.`;
    throw conflict('already_linked', detail, extra);
  }
}

/** Refuses a tree past its limits, a process inside another, and any of `links` that can't be. */
export function checkShape(plan: Plan, links: Link[]): void {
  checkSize(plan);
  checkProcesses(plan);
  for (const link of links) checkLink(plan, link);
}

/** Adds, moves and links any number of tasks, and works out once what follows from all of it. */
export function arrange<T extends PlanTask>(
  plan: Plan<T>,
  { added = [], places = [], innerLinks = [], links = [], carriesMilestones }: Arrangement<T>,
  scheduling: Scheduling,
): Plan<T> {
  const tasks = [...plan.tasks, ...added].map((task) => ({ ...task }));
  const joining = [...innerLinks, ...links];
  const draft = new Plan(
    putInPlace(tasks, places),
    joining.length ? [...plan.links, ...joining] : plan.links,
  );
  const moved = places
    .map(({ id }) => id)
    .filter((id) => plan.find(id) && plan.task(id).parentId !== draft.task(id).parentId);
  checkShape(draft, moved.length ? draft.links : links);

  const successors = links.map(({ to }) => to);
  // They may come from a project with another calendar.
  const strained = innerLinks.filter((link) => gapOf(draft, link, scheduling.calendar) < 0);
  const touched = [...successors, ...moved, ...strained.map(({ to }) => to)];
  const causes = propagate(draft, { touched }, scheduling);
  for (const { from, to } of links) causes.set(to, from);
  guardMilestones(plan, draft, causes);
  if (!carriesMilestones) guardMilestones(new Plan(added, []), draft, causes);
  holdOrFree(draft, [...added.map(({ id }) => id), ...successors, ...moved].map(draft.task));
  return draft;
}

function freeSuccessors(draft: Plan, removed: Link[]): void {
  const successors = removed.flatMap((link) => draft.find(link.to) ?? []);
  activateIfFree(
    draft,
    successors.filter((task) => task.status === 'waiting'),
  );
}

/** Moves nothing, but frees the successors that only these links held. */
export function removeLinks<T extends PlanTask>(plan: Plan<T>, links: Link[]): Plan<T> {
  const gone = new Set(links);
  const draft = plan.draft({ links: plan.links.filter((link) => !gone.has(link)) });
  freeSuccessors(draft, links);
  return draft;
}

/** Takes branches out of a plan, with every link that has an end in them. It moves nothing. */
export function cutBranches<T extends PlanTask>(plan: Plan<T>, ids: string[]) {
  const tasks = [...new Set(ids.flatMap((id) => plan.branch(id)))];
  const gone = new Set(tasks.map((task) => task.id));
  const isCut = (link: Link) => gone.has(link.from) || gone.has(link.to);
  const links = plan.links.filter(isCut);
  const rest = plan.draft({
    tasks: plan.tasks.filter((task) => !gone.has(task.id)),
    links: plan.links.filter((link) => !isCut(link)),
  });
  freeSuccessors(rest, links);
  return { rest, tasks, links };
}
