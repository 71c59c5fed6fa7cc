import { reactive } from 'vue';
import { ApiProblem } from '../api/client';
import { saidIfOwn } from '../locales/said';

/** Runs what a button does: one at a time, keeping the reason if it is refused. */
export function useAction() {
  const action = reactive({
    busy: false,
    error: '',
    async run(work: () => Promise<unknown>): Promise<void> {
      if (action.busy) return;
      Object.assign(action, { busy: true, error: '' });
      try {
        await work();
      } catch (error) {
        action.error =
          error instanceof ApiProblem ? error.message : saidIfOwn((error as Error).message);
      } finally {
        action.busy = false;
      }
    },
  });
  return action;
}
