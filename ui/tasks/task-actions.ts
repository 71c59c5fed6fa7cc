import { answer, api } from '../api/client';
import type { paths } from '../api/schema';
import type { Task } from '../api/types';
import { useAction } from '../common/use-action';
import { useLive } from '../live/store';

export type TaskEdit = paths['/tasks/{id}']['patch']['requestBody']['content']['application/json'];

export async function editTask(
  id: string,
  body: TaskEdit,
  { dryRun = false } = {},
): Promise<Task[]> {
  const params = { path: { id }, query: { dryRun: String(dryRun) } };
  return (await answer(api.PATCH('/tasks/{id}', { params, body }))).changed;
}

/** An action on a task, after which the screen shows its result even if the live stream is down. */
export function useTaskAction(task: { projectId: string }) {
  const action = useAction();
  const live = useLive();
  const change = (work: () => Promise<unknown>) =>
    action.run(() => work().then(() => live.announce(task.projectId)));
  return { action, change };
}
