/** What processes do when a command has changed the statuses of the tasks that stand for them. */
import { requeueActions } from '../jobs/queue.js';
import { isUnsettled } from '../process/turn/waits.js';
import { advanceIn, drive, graphIn } from './drive.js';
import type { Process } from './models.js';
import { chronicle } from './timeline.js';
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
    const complete = { type: 'complete' as const, elementId: work.elementId, flows: [] };
    const input = status === 'done' ? complete : { type: 'stop' as const };
    process.state = (await advanceIn(workspace, process, input)).state;
    workspace.raise('process.ended', { taskId, status });
  } else if (!isOver && !work) {
    process.state = (await advanceIn(workspace, process, { type: 'start' })).state;
  }
}

/** Whether an event depends on variables that may have changed, although the command hasn't moved the process. */
async function needsRecheck(workspace: Workspace, process: Process): Promise<boolean> {
  const was = workspace.processWas(process.id);
  const isResumed = workspace.was(process.id)?.status === 'suspended';
  if (was?.state !== process.state || !(isResumed || was.variables !== process.variables))
    return false;
  const graph = await graphIn(workspace, process);
  return process.state.waits.some((wait) => {
    const node = graph.node(wait.elementId);
    return node.trigger?.type === 'condition' || isUnsettled(node, wait);
  });
}

async function followSuspension(workspace: Workspace, { id }: Process): Promise<void> {
  const [was, top] = [workspace.was(id), workspace.tree.plan.find(id)];
  if (top?.kind === 'process' && was?.deletionId) await requeueActions(workspace, id);
  if (top?.kind !== 'process' || !was?.pass || was.status === top.status) return;
  if (top.status === 'suspended')
    chronicle(workspace, id, { type: 'steering', text: 'The process was suspended' });
  if (top.status !== 'active') return;
  chronicle(workspace, id, { type: 'steering', text: 'The process was resumed' });
  await requeueActions(workspace, id);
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
  } else if (top.status === 'active' && (await needsRecheck(workspace, process))) {
    await drive(workspace, process, { type: 'recheck' });
  } else {
    return false;
  }
  return true;
}

export async function followTree(workspace: Workspace): Promise<void> {
  for (const process of workspace.processes.values()) await followSuspension(workspace, process);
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
