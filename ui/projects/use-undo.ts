import { useMessage } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import { useLive } from '../live/store';

/** Gives the function that takes back the person's last saved change to a project's plan. */
export function useUndo(projectId: string) {
  const message = useMessage();
  const live = useLive();
  let isBusy = false;
  return async () => {
    if (isBusy) return;
    isBusy = true;
    try {
      message.success(
        `Undone: ${(await answer(api.POST('/projects/{id}/undo', byId(projectId)))).undone}.`,
      );
      live.expect(projectId);
    } catch (error) {
      message.error((error as Error).message);
    } finally {
      isBusy = false;
    }
  };
}
