import { demandMilestonesFree } from '../approvals/rules.js';
import { groupBy } from '../collections.js';
import { changedSince, revert } from '../planning/revert.js';
import type { Plan } from '../planning/plan.js';
import { conclude } from '../projects/conclude.js';
import type { Task } from '../projects/models.js';
import { lastChange } from '../projects/undo-log.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import { recordDeletion, takeFromTrash } from '../trash/bin.js';
import { relink } from '../trash/relink.js';
import { applyRule } from './apply-rule.js';

async function openLastChange(context: CommandContext) {
  const workspace = await Workspace.open(context);
  workspace.tree.demandSome();
  const change = await lastChange(context.trx, context.projectId, context.actor.id);
  if (!change) throw conflict('nothing_to_undo', 'You have no change to this plan left to undo.');
  workspace.writes.delete('plan_changes', [change.id]);
  return { workspace, ...change };
}

/** One of `ids` that somebody else has changed, written about or worked on. */
async function builtOn({ trx, actor }: CommandContext, ids: string[]): Promise<string | undefined> {
  for (const table of ids.length ? ['history', 'costChanges', 'posts', 'worklogs'] : []) {
    const row = await trx(table)
      .first('taskId')
      .whereRaw('task_id = any(?)', [ids])
      .whereNot({ personId: actor.id });
    if (row) return row.taskId;
  }
  const [filedOn]: string[] = await trx('issues')
    .whereRaw('task_id = any(?) and requester_id is distinct from ?', [ids, actor.id])
    .limit(1)
    .pluck('task_id');
  return filedOn;
}

/** What was added may have gathered work since, so it goes to the trash and not for good. */
function discardAdded(workspace: Workspace, before: Plan<Task>, ids: string[]): void {
  const added = new Set(ids);
  const topOf = (id: string) => before.lineage(id).findLast((task) => added.has(task.id));
  const own = (id: string) => (added.has(id) ? topOf(id) : undefined);
  const links = groupBy(before.links, (link) => own(link.to) ?? own(link.from));
  for (const [top, tasks] of groupBy(ids.map(before.task), (task) => topOf(task.id))) {
    if (top) recordDeletion(workspace, top, tasks, links.get(top) ?? []);
  }
}

export async function undo(context: CommandContext) {
  const { workspace, steps, label } = await openLastChange(context);
  const { tree } = workspace;
  const before = tree.plan;
  const returning: Awaited<ReturnType<typeof takeFromTrash>>[] = [];
  for (const id of steps.deletionIds) returning.push(await takeFromTrash(workspace, id));
  const usedId = await builtOn(context, steps.addedIds);

  applyRule(tree, (plan) => {
    if (usedId) throw changedSince(plan.find(usedId));
    if (returning.includes(undefined)) throw changedSince();
    return revert(
      plan,
      steps,
      returning.flatMap((each) => each?.tasks ?? []),
      workspace.scheduling,
    );
  });
  for (const id of steps.subjectIds.filter(tree.plan.find))
    tree.demand(steps.permission ?? 'task.edit', id);
  const undone = new Set(steps.addedLinkIds);
  const links = returning.flatMap((each) => each?.links ?? []);
  await relink(
    workspace,
    links.filter((link) => !undone.has(link.id)),
  );
  discardAdded(workspace, before, steps.addedIds);
  await demandMilestonesFree(context, workspace.changes());
  return { undone: label, changed: await conclude(workspace, `Undo: ${label}`) };
}

/** Lets the last change stand, so that the one before it can be undone. */
export async function skipUndo(context: CommandContext) {
  const { workspace, label } = await openLastChange(context);
  await workspace.save();
  return { skipped: label };
}
