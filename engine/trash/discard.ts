import { groupBy } from '../collections.js';
import { cutBranches } from '../planning/edit-structure.js';
import type { Workspace } from '../projects/workspace.js';
import { demandBranch } from '../tasks/apply-rule.js';
import { recordDeletion } from './bin.js';

/** Moves branches from the plan to the trash, each as a deletion of its own. */
export function discardBranches(workspace: Workspace, ids: string[]) {
  const { tree } = workspace;
  const { plan } = tree;
  for (const id of ids) demandBranch(tree, 'task.delete', id);
  const chosen = new Set(ids);
  const topOf = (id: string) => plan.lineage(id).findLast((task) => chosen.has(task.id));

  const { rest, tasks, links } = cutBranches(plan, ids);
  tree.plan = rest;
  const linksOf = groupBy(links, (link) => topOf(link.to) ?? topOf(link.from));
  const deletionIds = [...groupBy(tasks, (task) => topOf(task.id))].flatMap(([top, branch]) =>
    top ? recordDeletion(workspace, top, branch, linksOf.get(top) ?? []) : [],
  );
  return { tasks, links, deletionIds };
}
