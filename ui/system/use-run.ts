import { useMessage } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import { t } from '../locales/i18n';

/** Has a scheduled job run now. Its end reaches the page as the topic `scheduler`. */
export function useRun() {
  const message = useMessage();
  return async (jobId: string) => {
    await answer(api.POST('/scheduled-jobs/{id}/runs', byId(jobId)));
    message.success(t('system.started'));
  };
}
