import { useMessage } from 'naive-ui';
import { answer, api, ApiProblem, byId } from '../api/client';
import { useConfirm } from '../common/use-confirm';
import { useLive } from '../live/store';

/** Gives the function that takes back the person's last saved change to a project's plan. */
export function useUndo(projectId: string) {
  const message = useMessage();
  const live = useLive();
  const confirm = useConfirm();
  let isBusy = false;

  async function offerToSkip(error: Error) {
    if (
      !(error instanceof ApiProblem) ||
      error.problem.status !== 409 ||
      error.problem.code === 'nothing_to_undo'
    )
      throw error;
    const text = `${error.message} You can let that change stand, and undo earlier ones.`;
    if (!(await confirm({ title: 'Skip this change?', text, confirm: 'Skip it' }))) return;
    await answer(api.DELETE('/projects/{id}/undo', byId(projectId)));
    live.expect(projectId);
  }

  return async () => {
    if (isBusy) return;
    isBusy = true;
    try {
      message.success(
        `Undone: ${(await answer(api.POST('/projects/{id}/undo', byId(projectId)))).undone}.`,
      );
      live.expect(projectId);
    } catch (error) {
      await offerToSkip(error as Error).catch((failure: Error) => message.error(failure.message));
    } finally {
      isBusy = false;
    }
  };
}
