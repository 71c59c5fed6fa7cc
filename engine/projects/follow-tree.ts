/** What processes do when a command has changed the statuses of the tasks that stand for them. */
import { advanceIn, drive } from './drive.js';
import type { Process } from './models.js';
import type { Workspace } from './workspace.js';

/**
 * In a plain project the root task itself is the process's one step. Closing the root completes
 * that step, and reopening it starts the process again.
 */
async function followPlainRoot(workspace: Workspace, process: Process): Promise<void> {
  const { id: taskId, status } = workspace.root;
  const isOver = status === 'done' || status === 'failed';
  const [work] = process.state.waits;
  if (isOver && work) {
    const complete = { type: 'complete' as const, ...work, flows: [] };
    const input = status === 'done' ? complete : { type: 'stop' as const };
    process.state = (await advanceIn(workspace, process, input)).state;
    workspace.raise('process.ended', { taskId, status });
  } else if (!isOver && !work) {
    process.state = (await advanceIn(workspace, process, { type: 'start' })).state;
  }
}

/** Starts a process that nothing holds back any more, or stops one that has failed. */
async function follow(workspace: Workspace, process: Process): Promise<boolean> {
  const top = workspace.tree.plan.find(process.id);
  if (top?.kind !== 'process') return false;
  if (top.status === 'active' && !top.pass) {
    process.start = top.start;
    await drive(workspace, process, { type: 'start' });
  } else if (top.status === 'failed' && process.state.engine) {
    await drive(workspace, process, { type: 'stop' });
  } else {
    return false;
  }
  return true;
}

export async function followTree(workspace: Workspace): Promise<void> {
  // One that ends at once may free the next.
  for (let moved = true; moved;) {
    moved = false;
    for (const process of workspace.processes.values()) {
      moved = (await follow(workspace, process)) || moved;
    }
  }
  const { root } = workspace;
  if (root.kind === 'task') await followPlainRoot(workspace, workspace.process(root.id));
}
