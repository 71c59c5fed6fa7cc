import type { Status } from './plan.js';

export interface Progressing {
  status: Status;
  /** As typed, in percent. */
  progress: number;
  progressByWorklog: boolean;
  fullOnClose: boolean;
}

/** Minutes, over a task and all below it. */
export interface Work {
  done: number;
  estimated: number;
}

/** In percent. Closing doesn't overwrite the typed figure, so reopening brings it back. */
export function progressOf(task: Progressing, work: Work | undefined): number {
  if (task.fullOnClose && task.status === 'done') return 100;
  if (!task.progressByWorklog) return task.progress;
  return work?.estimated ? Math.min(100, Math.floor((100 * work.done) / work.estimated)) : 0;
}
