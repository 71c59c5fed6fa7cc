import {
  FOLLOWER_ROLE,
  findRole,
  MANAGER_ROLE,
  type Role,
  roleForLane,
  roleNamed,
  sameName,
} from '../access/roles.js';
import { graphOf } from '../process/graph.js';
import { isStep, type ProcessModel, type ProcessNode } from '../process/model.js';
import { invalid } from '../refusal.js';
import type { Task } from './models.js';

export interface Staffing {
  /** Person ids by element id or role name. */
  assignees: Map<string, string[]>;
  starterId: string;
  /** Person ids by login, in lower case. */
  logins: Map<string, string>;
  shareWithAssignees: boolean;
}

export interface Post {
  task: Task;
  resourceId: string;
  role: Role;
}

/**
 * Who is assigned to what when a project starts. For a step, the first that is given counts: its
 * own id, a sub-process around it, its role, the diagram's default assignee. Project managers, the
 * starter among them, and roles that no step has are assigned on the project as a whole.
 */
export function firstAssignments(
  model: ProcessModel,
  tasks: Task[],
  roles: Role[],
  staffing: Staffing,
): Post[] {
  const { assignees, starterId, logins } = staffing;
  const graph = graphOf(model);
  const [root, ...others] = tasks;
  if (!root) return [];
  const steps = others
    .map((task) => ({ task, node: graph.node(task.elementId ?? '') }))
    .filter(({ node }) => isStep(node));
  const roleNameOf = (node: ProcessNode) => node.task?.role ?? roleForLane(roles, null).name;

  const byElement = (node: ProcessNode): string[] | undefined =>
    assignees.get(node.id) ?? (node.scope ? byElement(graph.node(node.scope)) : undefined);
  const byRole = (node: ProcessNode) =>
    [...assignees].find(([key]) => sameName(key, roleNameOf(node)))?.[1];
  const byDefault = (node: ProcessNode) =>
    node.task?.assignees.flatMap((login) =>
      login === 'starter' ? starterId : (logins.get(login.toLowerCase()) ?? []),
    );

  const posts = steps.flatMap(({ task, node }) =>
    (byElement(node) ?? byRole(node) ?? byDefault(node) ?? []).map((resourceId) => ({
      task,
      resourceId,
      role: roleForLane(roles, roleNameOf(node)),
    })),
  );
  const onRoot = [
    { task: root, resourceId: starterId, role: roleNamed(roles, 'local', MANAGER_ROLE) },
  ];
  for (const [key, ids] of assignees) {
    if (others.some((task) => task.elementId === key)) continue;
    const isForSteps = steps.some(({ node }) => sameName(key, roleNameOf(node)));
    if (isForSteps && !sameName(key, MANAGER_ROLE)) continue;
    const role = findRole(roles, 'local', key);
    if (!role) {
      throw invalid(
        'unknown_assignee_key',
        `“${key}” in assignees is neither a step of “${model.name}” nor a local role.`,
      );
    }
    onRoot.push(...ids.map((resourceId) => ({ task: root, resourceId, role })));
  }
  if (staffing.shareWithAssignees) {
    const role = roleNamed(roles, 'local', FOLLOWER_ROLE);
    const outsiders = posts.filter(
      (post) => !onRoot.some((own) => own.resourceId === post.resourceId),
    );
    onRoot.push(...outsiders.map(({ resourceId }) => ({ task: root, resourceId, role })));
  }
  const keyOf = (post: Post) => `${post.task.id} ${post.resourceId} ${post.role.id}`;
  return [...new Map([...onRoot, ...posts].map((post) => [keyOf(post), post])).values()];
}
