import { onScopeDispose, ref } from 'vue';
import { useLive } from '../live/store';

const PAUSE_MS = 3_000;
const REFRESH_MS = 60_000;

/** Goes up when something may have changed, but seldom: every widget of a page then reads again. */
export function usePulse() {
  const [pulse, live] = [ref(0), useLive()];
  let timer: number | undefined;
  function soon() {
    timer ??= window.setTimeout(() => {
      timer = undefined;
      if (!document.hidden) pulse.value++;
    }, PAUSE_MS);
  }
  const stops = [live.listen(soon), live.listenToTopics(soon)];
  const refreshing = setInterval(soon, REFRESH_MS);
  onScopeDispose(() => {
    for (const stop of stops) stop();
    clearInterval(refreshing);
    clearTimeout(timer);
  });
  return pulse;
}
