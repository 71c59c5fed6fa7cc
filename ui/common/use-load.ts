import { shallowReactive, watch, type WatchSource } from 'vue';

export interface Load<T> {
  /** Stays in place while a reload is under way, and if that fails. */
  data: T | undefined;
  error: string;
  reload(): Promise<void>;
}

/** Loads now, and again whenever one of `sources` changes. Only the latest answer counts. */
export function useLoad<T>(fetch: () => Promise<T>, ...sources: WatchSource[]): Load<T> {
  let latest = 0;
  const load: Load<T> = shallowReactive({
    data: undefined,
    error: '',
    async reload() {
      const turn = ++latest;
      try {
        const data = await fetch();
        if (turn === latest) Object.assign(load, { data, error: '' });
      } catch (error) {
        if (turn === latest) load.error = (error as Error).message;
      }
    },
  });
  watch(sources, load.reload);
  void load.reload();
  return load;
}
