import { useMessage } from 'naive-ui';
import { writeEffort } from '../../engine/typed/effort';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useCounters } from './counters';

/** Starts and stops counters from any screen, and says how it went. */
export function useCounting() {
  const [counters, message] = [useCounters(), useMessage()];
  const complain = (error: Error) => message.error(error.message);

  function report({ minutes, problem }: { minutes: number; problem: string | null }) {
    if (problem) message.warning(said(problem));
    else if (minutes) message.success(t('shell.counterLogged', { time: writeEffort(minutes) }));
    else message.info(t('shell.counterEmpty'));
  }

  return {
    start: (taskId: string) => counters.start(taskId).catch(complain),
    stop: (id: string) => counters.stop(id).then(report, complain),
  };
}
