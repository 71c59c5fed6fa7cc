/** Who is assigned to a process's steps. */
import * as roles from '../access/roles.js';
import { addAssignments, newAssignment } from '../assignments/add.js';
import { disabledAmong } from '../people/queries.js';
import { withoutItems } from '../process/expand.js';
import type { ProcessGraph } from '../process/graph.js';
import { isStep, type ProcessModel, type ProcessNode } from '../process/model.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Process, Task } from './models.js';
import { chronicle } from './timeline.js';
import type { Workspace } from './workspace.js';

export interface Post {
  task: Task;
  resourceId: string;
  role: roles.Role;
}

const roleNameOf = (node: ProcessNode) => node.task?.role ?? roles.WORKER_ROLE;

/** The first that is given counts: the step's own id, a sub-process around it, its role. */
export function pickedFor({ staffing }: Process, graph: ProcessGraph, node: ProcessNode) {
  const picked = new Map(Object.entries(staffing.picked));
  const byElement = [node.id, ...graph.scopesOf(node.id)].map((id) => picked.get(withoutItems(id)));
  const byRole = [...picked].find(([key]) => roles.sameName(key, roleNameOf(node)))?.[1];
  return byElement.find(Boolean) ?? byRole;
}

/** Gives a function from a login, a mail address, an id, `starter` or `starter-manager` to an id. */
export async function personFinder(db: Db, { starterId }: Process, names: string[]) {
  const lower = names.map((name) => name.toLowerCase());
  type Row = { id: string; login: string | null; email: string | null; managerId: string | null };
  const people: Row[] = !names.length
    ? []
    : await db('people')
        .select('id', 'login', 'email', 'managerId')
        .whereRaw('array[lower(login), lower(email), id::text] && ?::text[]', [
          [...lower, starterId ?? ''],
        ])
        .orderBy('isDisabled');
  const manager = people.find(({ id }) => id === starterId)?.managerId;
  const by = (field: 'id' | 'login' | 'email', name: string) =>
    people.find((person) => person[field]?.toLowerCase() === name.toLowerCase())?.id;
  return (name: string): string | undefined => {
    if (name === 'starter') return starterId ?? undefined;
    if (name === 'starter-manager') return manager ?? undefined;
    return by('login', name) ?? by('email', name) ?? by('id', name);
  };
}

export function explainVacancy(workspace: Workspace, process: Process, task: Task, why: string) {
  const text = `“${task.name}” lacks an assignee. ${why}`;
  workspace.note(task.id, text);
  chronicle(workspace, process.id, { type: 'step', text, elementId: task.elementId ?? undefined });
}

async function withoutDisabled(workspace: Workspace, process: Process, posts: Post[]) {
  const ids = posts.map((post) => post.resourceId);
  const disabled = await disabledAmong(workspace.occasion.trx, ids);
  for (const { task, resourceId } of posts) {
    const name = disabled.get(resourceId);
    if (name) explainVacancy(workspace, process, task, `${name} is disabled`);
  }
  return posts.filter(({ resourceId }) => !disabled.has(resourceId));
}

/**
 * Adds assignments, and lets their people follow the whole process if it was started so. Somebody
 * who is disabled counts as nobody.
 */
export async function fillPosts(workspace: Workspace, process: Process, wanted: Post[]) {
  const posts = await withoutDisabled(workspace, process, wanted);
  if (!posts.length) return;
  const top = workspace.tree.plan.task(process.id);
  const all = [...posts];
  if (process.staffing.shares) {
    const { trx } = workspace.occasion;
    const role = roles.roleNamed(
      await roles.listRoles(trx, top.areaId),
      'local',
      roles.FOLLOWER_ROLE,
    );
    const stored: string[] = await trx('assignments')
      .where({ taskId: top.id })
      .pluck('resource_id');
    const insiders = [
      ...stored,
      ...posts.flatMap((p) => (p.task.id === top.id ? p.resourceId : [])),
    ];
    const outsiders = posts.filter(({ resourceId }) => !insiders.includes(resourceId));
    all.push(...outsiders.map(({ resourceId }) => ({ task: top, resourceId, role })));
  }
  const keyOf = (post: Post) => `${post.task.id} ${post.resourceId} ${post.role.id}`;
  const distinct = [...new Map(all.map((post) => [keyOf(post), post])).values()];
  await addAssignments(workspace, distinct.map(newAssignment));
}

/** For new tasks: those picked at the start, or else the diagram's default. */
export async function postsOnSteps(db: Db, process: Process, graph: ProcessGraph, tasks: Task[]) {
  const steps = tasks
    .filter((task) => task.kind === 'step')
    .map((task) => ({ task, node: graph.node(task.elementId ?? '') }));
  if (!steps.length) return [];
  const defaultsOf = (node: ProcessNode) => node.task?.assignees ?? [];
  const find = await personFinder(
    db,
    process,
    steps.flatMap(({ node }) => defaultsOf(node)),
  );
  const known = await roles.listRoles(db, tasks[0]?.areaId);
  const picked = Object.values(process.staffing.picked).flat();
  const present: string[] = picked.length
    ? await db('people').whereIn('id', picked).pluck('id')
    : [];
  return steps.flatMap(({ task, node }): Post[] => {
    const chosen = pickedFor(process, graph, node)?.filter((id) => present.includes(id));
    const ids = chosen ?? defaultsOf(node).flatMap((name) => find(name) ?? []);
    const role = roles.roleForLane(known, roleNameOf(node));
    return ids.map((resourceId) => ({ task, resourceId, role }));
  });
}

/**
 * Project managers, the starter among them, and roles that no step has are assigned on the whole.
 * `outline` is the model with one item in each multi-instance activity.
 */
export async function postsOnTop(db: Db, process: Process, top: Task, outline: ProcessModel) {
  const known = await roles.listRoles(db, top.areaId);
  const manager = roles.roleNamed(known, 'local', roles.MANAGER_ROLE);
  const posts: Post[] = process.starterId
    ? [{ task: top, resourceId: process.starterId, role: manager }]
    : [];
  const nodes = top.kind === 'process' ? outline.nodes.filter((node) => node.task) : [];
  for (const [key, ids] of Object.entries(process.staffing.picked)) {
    if (nodes.some((node) => withoutItems(node.id) === key)) continue;
    const isForSteps = nodes.some((node) => isStep(node) && roles.sameName(key, roleNameOf(node)));
    if (isForSteps && !roles.sameName(key, roles.MANAGER_ROLE)) continue;
    const role = roles.findRole(known, 'local', key);
    if (!role) {
      const detail = `“${key}” in assignees is neither a step of “${outline.name}” nor a local role.`;
      throw invalid('unknown_assignee_key', detail);
    }
    posts.push(...ids.map((resourceId) => ({ task: top, resourceId, role })));
  }
  return posts;
}
