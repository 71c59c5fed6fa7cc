import { assign, unassign } from '../assignments/commands.js';
import { startProject } from '../projects/start-project.js';
import { endWait } from '../projects/waits.js';
import type { CommandContext } from '../projects/workspace.js';
import { completeStep } from '../steps/complete-step.js';
import { addDependency, addTask, editTask, removeDependency } from '../tasks/commands.js';

/** Everything that changes a project. The names are stored in the inbox, so they never change. */
const HANDLERS = {
  startProject,
  completeStep,
  endWait,
  addTask,
  editTask,
  addDependency,
  removeDependency,
  assign,
  unassign,
};

export type CommandType = keyof typeof HANDLERS;
export type InputOf<T extends CommandType> = Parameters<(typeof HANDLERS)[T]>[1];
export type ResultOf<T extends CommandType> = Awaited<ReturnType<(typeof HANDLERS)[T]>>;

export interface Command<T extends CommandType = CommandType> {
  type: T;
  projectId: string;
  input: InputOf<T>;
}

export function handle<T extends CommandType>(context: CommandContext, type: T, input: InputOf<T>) {
  return HANDLERS[type](context, input as never) as Promise<ResultOf<T>>;
}
