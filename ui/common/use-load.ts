import { shallowReactive, watch, type WatchSource } from 'vue';
import type { ApiProblem } from '../api/client';

export interface Load<T> {
  /** Stays in place while a reload is under way, and if that fails. */
  data: T | undefined;
  error: string;
  /** The same request would be refused again. */
  isRefused?: boolean;
  reload(): Promise<void>;
}

/** Loads now, and again whenever one of `sources` changes. Only the latest answer counts. */
export function useLoad<T>(fetch: () => Promise<T>, ...sources: WatchSource[]): Load<T> {
  let [latest, newest] = [0, Promise.resolve()];
  async function attempt(turn: number): Promise<void> {
    try {
      const data = await fetch();
      if (turn === latest) Object.assign(load, { data, error: '' });
    } catch (error) {
      const { message, problem } = error as Partial<ApiProblem>;
      const isRefused = [400, 403, 404, 410, 422].includes(problem?.status ?? 0);
      if (turn === latest) Object.assign(load, { error: message, isRefused });
    }
    // Whoever waits for a reload that was overtaken waits for the one that counts.
    if (turn !== latest) await newest;
  }
  const load: Load<T> = shallowReactive({
    data: undefined,
    error: '',
    reload: () => (newest = attempt(++latest)),
  });
  watch(sources, load.reload);
  void load.reload();
  return load;
}
