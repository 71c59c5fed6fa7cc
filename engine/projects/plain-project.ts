import { PLAIN_PROJECT } from '../definitions/versions.js';
import { advanceIn } from './drive.js';
import type { Workspace } from './workspace.js';

export const isPlain = ({ version }: Pick<Workspace, 'version'>) => version.key === PLAIN_PROJECT;

/**
 * In a plain project the root task itself is the process's one step. Closing the root completes
 * that step, and reopening it starts the process again.
 */
export async function followRoot(workspace: Workspace): Promise<void> {
  const { project, root } = workspace;
  const isOver = root.status === 'done' || root.status === 'failed';
  const [work] = project.state.waits;
  if (isOver && work) {
    const input =
      root.status === 'done'
        ? { type: 'complete' as const, ...work, flows: [] }
        : { type: 'stop' as const };
    project.state = (await advanceIn(workspace, input)).state;
    workspace.raise('project.ended', { status: root.status });
  } else if (!isOver && !work) {
    project.state = (await advanceIn(workspace, { type: 'start' })).state;
  }
}
