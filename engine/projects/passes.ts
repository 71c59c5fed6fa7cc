import { randomUUID } from 'node:crypto';
import type { ProcessGraph } from '../process/graph.js';
import type { Happening } from '../process/state.js';
import type { Process, Task } from './models.js';
import { deadlineOf } from './open-steps.js';
import type { Workspace } from './workspace.js';

export function recordPasses(
  workspace: Workspace,
  { process, graph, tasks }: { process: Process; graph: ProcessGraph; tasks: Map<string, Task> },
  happened: Happening[],
  pressId?: string,
): void {
  const { projectId, now } = workspace.occasion;
  const opened = new Map<string, object>();
  const closed = [];
  for (const happening of happened) {
    const task = tasks.get(happening.elementId);
    if (!task || !('pass' in happening)) continue;
    const key = `${task.id} ${happening.pass}`;
    const pass = { taskId: task.id, number: happening.pass };
    if (happening.type === 'opened') {
      const stepId = randomUUID();
      const dueAt = deadlineOf(workspace, process, graph.node(happening.elementId));
      const opening = { openedAt: now, openedByPressId: pressId, closedAt: null, endedAs: null };
      opened.set(key, { id: stepId, projectId, ...pass, ...opening, dueAt });
      if (task.kind === 'step') workspace.raise('step.opened', { stepId, taskId: task.id });
    } else {
      const ending = { ...pass, closedAt: now, endedAs: happening.how };
      if (opened.has(key)) opened.set(key, { ...opened.get(key), ...ending });
      else closed.push(ending);
    }
  }
  workspace.writes.insert('passes', [...opened.values()]);
  workspace.writes.update('passes', closed, ['closedAt', 'endedAs'], ['taskId', 'number']);
}
