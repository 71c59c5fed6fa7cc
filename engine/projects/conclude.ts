import { followApproval } from '../approvals/follow.js';
import { demandMilestonesFree } from '../approvals/rules.js';
import { demandArrivalsFree } from '../costs/arrivals.js';
import { reshapedBy, watchProjects } from '../costs/overruns.js';
import { changeCalendar } from '../planning/change-calendar.js';
import { isOpen } from '../planning/plan.js';
import { settleCodes } from '../tasks/codes.js';
import { type TaskView, viewOf } from '../tasks/views.js';
import { timeBy } from '../calendar/company.js';
import { followTree } from './follow-tree.js';
import { recordForUndo, type Undoable } from './undo-log.js';
import { type CommandContext, Workspace } from './workspace.js';

async function takeCompanyCalendar(workspace: Workspace): Promise<void> {
  const { company, occasion, tree } = workspace;
  if (workspace.time.calendarId === company.calendarId) return;
  workspace.time = await timeBy(occasion.trx, company, occasion.now);
  tree.plan = changeCalendar(tree.plan, workspace.scheduling);
  // Undoing an earlier change would bring back days of the old calendar.
  await occasion.trx('planChanges').where({ projectId: occasion.projectId }).delete();
}

/** All that follows from a command's own edits, short of saving. */
export async function settle(workspace: Workspace): Promise<void> {
  const { projectId } = workspace.occasion;
  const [was, root] = [workspace.was(projectId), workspace.tree.plan.find(projectId)];
  if (!root) return;
  // A new calendar passes by the projects that are closed or deleted.
  if (was && (was.deletionId || !isOpen(was)) && isOpen(root)) await takeCompanyCalendar(workspace);
  await followTree(workspace);
  await settleCodes(workspace);
}

/** How a command ends. Gives the changed tasks that the actor may see. */
export async function conclude(
  workspace: Workspace,
  reason: string | null,
  undoable?: Undoable,
): Promise<TaskView[]> {
  await settle(workspace);
  if (workspace.isApproval) await followApproval(workspace);
  const changes = workspace.changes();
  if (undoable) await demandMilestonesFree(workspace.occasion, changes);
  await demandArrivalsFree(workspace.occasion, changes);
  if (undoable) recordForUndo(workspace, changes, undoable);
  await workspace.save(reason, changes);
  const { trx, projectId, now, isRehearsal } = workspace.occasion;
  const reshaped = [...reshapedBy(changes), ...(workspace.discarded.length ? [projectId] : [])];
  if (!isRehearsal) await watchProjects(trx, reshaped, now);
  return workspace.tree.readable(changes.tasks.map((change) => change.now)).map(viewOf);
}

/** It needs no permission: no route sends it, and it only applies what an administrator has set. */
export async function followCalendar(context: CommandContext) {
  const workspace = await Workspace.open(context);
  await takeCompanyCalendar(workspace);
  await conclude(workspace, 'The company’s calendar changed');
  return {};
}
