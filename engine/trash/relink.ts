import { groupBy } from '../collections.js';
import { arrange } from '../planning/edit-structure.js';
import type { Link } from '../planning/plan.js';
import type { Workspace } from '../projects/workspace.js';
import { Refusal } from '../refusal.js';
import { applyRule } from '../tasks/apply-rule.js';

/** A link whose other end is in the trash too waits there, to come back with it. */
async function leaveInTrash(workspace: Workspace, links: Link[]): Promise<void> {
  const { trx, projectId } = workspace.occasion;
  const ends = ({ from, to }: Link) =>
    workspace.tree.plan.find(from) ? { here: from, away: to } : { here: to, away: from };
  const rows: { id: string; deletionId: string }[] = await trx('tasks')
    .select('id', 'deletionId')
    .where({ projectId })
    .whereRaw('id = any(?)', [links.map((link) => ends(link).away)]);
  const deletions = new Map(rows.map((row) => [row.id, row.deletionId]));
  for (const [id, group] of groupBy(links, (link) => deletions.get(ends(link).away))) {
    if (id)
      workspace.writes.add(
        'update deletions set links = links || ? where id = ?',
        JSON.stringify(group),
        id,
      );
    else
      for (const link of group)
        workspace.note(
          ends(link).here,
          'A dependency wasn’t restored. Its other task has left the project.',
        );
  }
}

/** Gives restored tasks their links back, as far as the rules allow. */
export async function relink(workspace: Workspace, links: Link[]): Promise<void> {
  const { tree, scheduling } = workspace;
  const attempt = (some: Link[]) => {
    try {
      applyRule(tree, (plan) => arrange(plan, { links: some }, scheduling));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const half = Math.floor(some.length / 2);
      if (half) [some.slice(0, half), some.slice(half)].forEach(attempt);
      else if (some[0])
        workspace.note(some[0].to, `A dependency wasn’t restored. ${error.message}`);
    }
  };
  const standing = new Set(tree.plan.links.map((link) => link.id));
  const lacking = links.filter((link) => !standing.has(link.id));
  const byWholeness = groupBy(
    lacking,
    ({ from, to }) => !!tree.plan.find(from) && !!tree.plan.find(to),
  );
  const [whole, loose] = [byWholeness.get(true), byWholeness.get(false)];
  if (whole) attempt(whole);
  if (loose) await leaveInTrash(workspace, loose);
}
