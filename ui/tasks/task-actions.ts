import { answer, api } from '../api/client';
import type { paths } from '../api/schema';
import type { Task } from '../api/types';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import { onProjectChange, useLive } from '../live/store';

export type TaskEdit = paths['/tasks/{id}']['patch']['requestBody']['content']['application/json'];

export async function editTask(id: string, body: TaskEdit, query = {}): Promise<Task[]> {
  return (await answer(api.PATCH('/tasks/{id}', { params: { path: { id }, query }, body })))
    .changed;
}

/** An action on a task, after which the screen shows its result even if the live stream is down. */
export function useTaskAction(task: { projectId: string }) {
  const action = useAction();
  const live = useLive();
  const change = (work: () => Promise<unknown>) =>
    action.run(() => work().then(() => live.expect(task.projectId)));
  return { action, change };
}

/** A task in full, kept up to date, also if it moves to another project. */
export function useTask(id: string) {
  const load = useLoad(() => answer(api.GET('/tasks/{id}', { params: { path: { id } } })));
  onProjectChange(load.reload, () => load.data?.projectId);
  return load;
}
