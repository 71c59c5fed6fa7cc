import { useMessage } from 'naive-ui';
import { answer, api, ApiProblem, byId } from '../api/client';
import { useConfirm } from '../common/use-confirm';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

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
    const text = t('projects.canLetChangeStand', { message: error.message });
    if (
      !(await confirm({
        title: t('projects.skipThisChangeQuestion'),
        text,
        confirm: t('projects.skipIt'),
      }))
    )
      return;
    await answer(api.DELETE('/projects/{id}/undo', byId(projectId)));
    live.expect(projectId);
  }

  return async () => {
    if (isBusy) return;
    isBusy = true;
    try {
      const { undone } = await answer(api.POST('/projects/{id}/undo', byId(projectId)));
      message.success(t('projects.undoneUndone', { undone: said(undone) }));
      live.expect(projectId);
    } catch (error) {
      await offerToSkip(error as Error).catch((failure: Error) => message.error(failure.message));
    } finally {
      isBusy = false;
    }
  };
}
