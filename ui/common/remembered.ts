/** A text that this browser keeps between visits, unless its user has forbidden that. */
export function remembered(key: string) {
  function withStorage<T>(work: (storage: Storage) => T): T | undefined {
    try {
      return work(localStorage);
    } catch {
      return undefined;
    }
  }
  return {
    get: () => withStorage((storage) => storage.getItem(key)) ?? '',
    set: (text: string) => withStorage((storage) => storage.setItem(key, text)),
  };
}
