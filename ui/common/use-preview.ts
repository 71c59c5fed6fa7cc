import { onScopeDispose, shallowReactive, watch } from 'vue';
import { ApiProblem } from '../api/client';
import type { Api } from '../api/types';

const PAUSE_MS = 350;

export const DRY_RUN = { dryRun: 'true' };

/** Asks what a request would do, whenever it has stood still for a moment. Null asks nothing. */
export function usePreview<R, T>(request: () => R | null, rehearse: (request: R) => Promise<T>) {
  const preview = shallowReactive<{
    data?: T;
    problem?: Partial<Api['Problem']>;
    isCurrent: boolean;
  }>({ isCurrent: false });
  let [timer, turn] = [0, 0];

  async function ask(asked: R, own: number) {
    const outcome = await rehearse(asked).then(
      (data) => ({ data, problem: undefined }),
      (error: Error) => ({
        problem: { ...(error instanceof ApiProblem && error.problem), detail: error.message },
      }),
    );
    if (own === turn) Object.assign(preview, outcome, { isCurrent: true });
  }

  watch(
    request,
    (asked) => {
      clearTimeout(timer);
      preview.isCurrent = false;
      const own = ++turn;
      if (asked === null) Object.assign(preview, { data: undefined, problem: undefined });
      else timer = setTimeout(() => ask(asked, own), own > 1 ? PAUSE_MS : 0);
    },
    { immediate: true },
  );
  onScopeDispose(() => clearTimeout(timer));
  return preview;
}
