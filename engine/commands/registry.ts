import { moveApprovedMilestone } from '../approvals/move-milestone.js';
import { requestApproval, withdrawApproval } from '../approvals/request.js';
import { assign, editAssignment, unassign } from '../assignments/commands.js';
import { addBaseline, removeBaseline } from '../baselines/commands.js';
import { importFromBasecamp } from '../basecamp/command.js';
import { STEERING_COMMANDS } from '../instances/commands.js';
import { promoteIssue } from '../issues/promote.js';
import { receiveMessage, takeNotice } from '../messages/commands.js';
import { migrate } from '../migration/command.js';
import { importPlan } from '../ms-project/import.js';
import { assignWorkgroup } from '../organisation/assign-workgroup.js';
import { followCalendar } from '../projects/conclude.js';
import { startByEvent, startProcess, startProject } from '../projects/start-project.js';
import { endWait } from '../projects/waits.js';
import type { CommandContext } from '../projects/workspace.js';
import { SCHEDULED_COMMANDS } from '../scheduler/unattended.js';
import { STEP_COMMANDS } from '../steps/commands.js';
import { repairProject } from '../system/repair.js';
import { addDependency, addTask, editPlan, editTask, removeDependency } from '../tasks/commands.js';
import { composeProject, copyInto } from '../tasks/copy.js';
import { moveTask } from '../tasks/move.js';
import { setAccess } from '../tasks/set-access.js';
import { skipUndo, undo } from '../tasks/undo.js';
import { deleteTask, restoreTask } from '../trash/commands.js';

/** Everything that changes a project. The names are stored in the inbox, so they never change. */
const HANDLERS = {
  startProject,
  composeProject,
  startProcess,
  ...STEP_COMMANDS,
  endWait,
  startByEvent,
  ...SCHEDULED_COMMANDS,
  receiveMessage,
  takeNotice,
  ...STEERING_COMMANDS,
  migrate,
  addTask,
  editTask,
  editPlan,
  moveTask,
  setAccess,
  copyInto,
  importPlan,
  importFromBasecamp,
  deleteTask,
  restoreTask,
  undo,
  skipUndo,
  addDependency,
  removeDependency,
  assign,
  assignWorkgroup,
  editAssignment,
  unassign,
  addBaseline,
  removeBaseline,
  promoteIssue,
  followCalendar,
  requestApproval,
  withdrawApproval,
  moveApprovedMilestone,
  repairProject,
};

export type CommandType = keyof typeof HANDLERS;
export type InputOf<T extends CommandType> =
  Parameters<(typeof HANDLERS)[T]> extends [unknown, infer Input] ? Input : Record<string, never>;
export type ResultOf<T extends CommandType> = Awaited<ReturnType<(typeof HANDLERS)[T]>>;

export interface Command<T extends CommandType = CommandType> {
  type: T;
  projectId: string;
  input: InputOf<T>;
}

export function handle<T extends CommandType>(context: CommandContext, type: T, input: InputOf<T>) {
  return HANDLERS[type](context, input as never) as Promise<ResultOf<T>>;
}

/** How work that runs outside a request sends a command through its project's workflow. */
export type Submit = <T extends CommandType>(
  command: Command<T>,
  personId: string,
  idempotencyKey: string | null,
) => Promise<unknown>;
