import { shallowReactive, watch, type WatchSource } from 'vue';

export interface Load<T> {
  /** Stays in place while a reload is under way, and if that fails. */
  data: T | undefined;
  error: string;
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
      if (turn === latest) load.error = (error as Error).message;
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
