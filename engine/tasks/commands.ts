import { setImmediate as letOthersRun } from 'node:timers/promises';
import { LIMITS } from '../limits.js';
import { conclude } from '../projects/conclude.js';
import { type CommandContext, Workspace } from '../projects/workspace.js';
import { invalid, missing } from '../refusal.js';
import { discardBranches } from '../trash/discard.js';
import { editFields, needsPlanning, permissionFor, placeTasks, unlink } from './edits.js';
import type { Edit, EditOf, Edits, NewDependency, NewTask, TaskEdit } from './schemas.js';
import { viewOf } from './views.js';

export async function addTask(context: CommandContext, input: NewTask) {
  const workspace = await Workspace.open(context);
  const [id = ''] = (await placeTasks(workspace, [{ ...input, action: 'add' }])).taskIds;
  const undoable = { label: `add “${input.name}”`, subjectIds: [] };
  await conclude(workspace, `“${input.name}” was added`, undoable);
  return viewOf(workspace.tree.plan.task(id));
}

export async function editTask(
  context: CommandContext,
  { id, reason, ...edit }: TaskEdit & { id: string },
) {
  const workspace = await Workspace.open(context);
  const permission = permissionFor(workspace.was(id), edit);
  await editFields(workspace, id, edit);
  const undoable = {
    label: `change “${workspace.tree.plan.task(id).name}”`,
    subjectIds: [id],
    permission,
  };
  return { changed: await conclude(workspace, reason || null, undoable) };
}

export async function addDependency(context: CommandContext, link: NewDependency) {
  const workspace = await Workspace.open(context);
  const [id = ''] = (await placeTasks(workspace, [{ ...link, action: 'link' }])).linkIds;
  const label = `link “${workspace.tree.plan.task(link.to).name}”`;
  const undoable = { label, subjectIds: [link.to] };
  return { id, changed: await conclude(workspace, 'A dependency was added', undoable) };
}

export async function removeDependency(context: CommandContext, { id }: { id: string }) {
  const workspace = await Workspace.open(context);
  const link = workspace.tree.plan.links.find((each) => each.id === id);
  if (!link) throw missing('dependency');
  unlink(workspace, [link]);
  const label = `unlink “${workspace.tree.plan.task(link.to).name}”`;
  const undoable = { label, subjectIds: [link.to] };
  return { changed: await conclude(workspace, 'A dependency was removed', undoable) };
}

type Run =
  | { kind: 'place'; edits: EditOf<'add' | 'move' | 'link'>[] }
  | { kind: 'unlink'; edits: EditOf<'unlink'>[] }
  | { kind: 'delete'; edits: EditOf<'delete'>[] }
  | { kind: 'edit'; edits: EditOf<'edit'>[] };

/** Neighbouring edits that one rule can apply together. */
function runsOf(edits: Edit[]): Run[] {
  const runs: { kind: Run['kind']; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const { action } = edit;
    const kind = action === 'add' || action === 'move' || action === 'link' ? 'place' : action;
    const last = runs.at(-1);
    if (last?.kind === kind) last.edits.push(edit);
    else runs.push({ kind, edits: [edit] });
  }
  return runs as Run[];
}

function checkEffort(runs: Run[], tasks: number): void {
  const passes = runs.reduce(
    (sum, run) => sum + (run.kind === 'edit' ? run.edits.filter(needsPlanning).length : 1),
    0,
  );
  if (passes * tasks <= LIMITS.replannedPerCommand) return;
  const most = Math.floor(LIMITS.replannedPerCommand / tasks);
  throw invalid(
    'too_many_edits',
    `In a project of this size, one command takes up to ${most} changes of dates or statuses. Save them in parts.`,
  );
}

/** Applies edits in their order, all or none. */
export async function editPlan(context: CommandContext, { edits, reason }: Edits) {
  const workspace = await Workspace.open(context);
  const { tree } = workspace;
  tree.demandSome();
  const runs = runsOf(edits);
  checkEffort(runs, tree.plan.tasks.length + edits.filter(({ action }) => action === 'add').length);
  for (const run of runs) {
    if (run.kind === 'place') await placeTasks(workspace, run.edits);
    if (run.kind === 'unlink') unlink(workspace, run.edits);
    if (run.kind === 'delete')
      discardBranches(
        workspace,
        run.edits.map(({ id }) => id),
      );
    for (const edit of run.kind === 'edit' ? run.edits : []) {
      await editFields(workspace, edit.id, edit);
      await letOthersRun();
    }
    await letOthersRun();
  }
  const subjectIds = [
    ...new Set(edits.flatMap((edit) => ('to' in edit ? edit.to : (edit.id ?? [])))),
  ];
  const label = edits.length === 1 ? 'an edit of the tree' : `${edits.length} edits of the tree`;
  return { changed: await conclude(workspace, reason || null, { label, subjectIds }) };
}
