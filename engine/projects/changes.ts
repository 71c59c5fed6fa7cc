import type { Plan } from '../planning/plan.js';
import type { Task } from './models.js';

export interface TaskChange {
  task: Task;
  /** Undefined for a new task. */
  was: Task | undefined;
}

const LOGGED = [
  'name',
  'status',
  'pass',
  'start',
  'end',
  'duration',
  'startIsMilestone',
  'endIsMilestone',
  'atRisk',
] as const;

export function changesBetween(before: Plan<Task>, after: Plan<Task>): TaskChange[] {
  const differs = ({ task, was }: TaskChange) =>
    !was || (Object.keys(task) as (keyof Task)[]).some((key) => task[key] !== was[key]);
  return after.tasks.map((task) => ({ task, was: before.find(task.id) })).filter(differs);
}

/** What history keeps of a change; nothing for a new task, or for a field that people don't see. */
export function loggedPart({ task, was }: TaskChange) {
  const fields = LOGGED.filter((field) => was && was[field] !== task[field]);
  if (!was || !fields.length) return undefined;
  const pick = (source: Task) => Object.fromEntries(fields.map((field) => [field, source[field]]));
  return { taskId: task.id, before: pick(was), after: pick(task) };
}
