import { watch, type WatchSource } from 'vue';
import { type Load, useLoad } from './use-load';

export interface Page<T> {
  items: T[];
  next: string | null;
}

export type Pages<T> = Load<Page<T>> & { more(): Promise<void> };

/** A list that grows a page at a time. A reload keeps as many pages as were shown. */
export function usePages<T>(
  fetch: (cursor?: string) => Promise<Page<T>>,
  ...sources: WatchSource[]
): Pages<T> {
  let count = 1;
  watch(sources, () => (count = 1));
  const load = useLoad(
    async () => {
      let list = await fetch();
      for (let page = 1; page < count && list.next; page++) {
        const { items, next } = await fetch(list.next);
        list = { items: [...list.items, ...items], next };
      }
      return list;
    },
    ...sources,
  );
  const more = () => {
    count++;
    return load.reload();
  };
  return Object.assign(load, { more });
}
