import type { Status } from '../planning/plan.js';
import { SETTABLE_STATUSES, type SettableStatus, setStatus } from '../planning/statuses.js';
import type { Task } from '../projects/models.js';
import type { Workspace } from '../projects/workspace.js';
import { conflict } from '../refusal.js';
import { applyRule } from './apply-rule.js';

/** The statuses that people may ask for. A running process can be suspended, resumed or stopped. */
export function statusesOnOffer(task: Task): SettableStatus[] {
  if (task.kind === 'task') return SETTABLE_STATUSES.filter((status) => status !== task.status);
  if (task.kind !== 'process') return [];
  if (task.status === 'active') return ['suspended', 'failed'];
  if (task.status === 'waiting') return ['failed'];
  return task.status === 'suspended' ? ['active', 'failed'] : [];
}

/** Those who do a task's work can finish it, and take that back. */
export function reportableStatuses({ kind, parentId, status }: Task): Status[] {
  if (kind !== 'task' || !parentId) return [];
  if (status === 'done') return ['active'];
  return status === 'active' || status === 'waiting' ? ['done'] : [];
}

function refusalFor(task: Task, status: Status) {
  if (task.kind === 'task') {
    return conflict(
      'status_not_settable',
      `A task becomes ${status} only through what it depends on.`,
    );
  }
  const advice =
    task.kind !== 'process'
      ? 'Use its step’s buttons.'
      : 'While it runs, it can be suspended, resumed, or stopped as failed.';
  return conflict(
    'driven_by_process',
    `Only the process changes the status of “${task.name}”. ${advice}`,
  );
}

export function changeStatus(workspace: Workspace, id: string, wanted: Status): void {
  const { tree } = workspace;
  const task = tree.plan.task(id);
  if (task.status === wanted) return;
  const status = statusesOnOffer(task).find((offered) => offered === wanted);
  if (!status) throw refusalFor(task, wanted);

  if (task.kind !== 'task') tree.demand('process.manage', id);
  applyRule(tree, (plan) => {
    const after = setStatus(plan, id, status);
    const isStopped = (each: Task) =>
      each.kind === 'process' && each.status === 'failed' && plan.task(each.id).status !== 'failed';
    const barred = after.tasks.find(
      (each) => isStopped(each) && !tree.can('process.manage', each.id),
    );
    if (!barred) return after;
    const detail = `That would stop the process “${barred.name}”, which you may not. Ask the project manager.`;
    throw conflict('would_stop_process', detail, { taskId: barred.id });
  });
}
