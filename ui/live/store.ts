import { defineStore } from 'pinia';
import { type MaybeRefOrGetter, onScopeDispose, ref, toValue } from 'vue';
import { API } from '../api/client';

const RECONNECT_MS = 3_000;
const PATIENCE_MS = 1_000;

/** Takes a project's id or a topic. Null stands for any: changes may have been missed. */
type Listener = (which: string | null) => void;

/** One stream of changes for the whole page. */
export const useLive = defineStore('live', () => {
  const listeners = new Set<Listener>();
  const topicListeners = new Set<Listener>();
  const isBroken = ref(false);
  let source: EventSource | undefined;
  let retry: number | undefined;
  let hasDelivered = false;

  const announce: Listener = (projectId) => listeners.forEach((listener) => listener(projectId));

  const tell: Listener = (topic) => topicListeners.forEach((listener) => listener(topic));

  function disconnect() {
    source?.close();
    hasDelivered = false;
    clearTimeout(retry);
    document.removeEventListener('visibilitychange', connect);
  }

  /** Resolves once changes are heard, or soon in any case. What is read after that needs no reload. */
  const opening = () =>
    new Promise<unknown>((resolve) => {
      if (source?.readyState !== EventSource.CONNECTING) return resolve(null);
      for (const type of ['open', 'error']) source.addEventListener(type, resolve);
      setTimeout(resolve, PATIENCE_MS);
    });

  function connect() {
    disconnect();
    document.addEventListener('visibilitychange', connect);
    // A browser has six connections to a host, and hidden tabs shouldn't use them up.
    if (document.hidden) return;
    source = new EventSource(`${API}/changes`);
    source.onmessage = (event) => {
      hasDelivered = true;
      announce(JSON.parse(event.data).projectId);
    };
    source.addEventListener('topic', (event) => tell(JSON.parse(event.data).topic));
    source.onopen = () => {
      isBroken.value = false;
      announce(null);
      tell(null);
    };
    source.onerror = () => {
      isBroken.value = true;
      hasDelivered = false;
      source?.close();
      retry = setTimeout(connect, RECONNECT_MS);
    };
  }

  /** After one's own change. A stream that is seen to work will tell of it, and once is enough. */
  function expect(projectId: string) {
    if (!hasDelivered) announce(projectId);
  }

  function listen(listener: Listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  function listenToTopics(listener: Listener) {
    topicListeners.add(listener);
    return () => topicListeners.delete(listener);
  }

  return { isBroken, connect, opening, disconnect, announce, expect, listen, listenToTopics };
});

/** Calls `reload` when one of the given projects, or any, changes, for as long as the component lives. */
export function onProjectChange(
  reload: () => unknown,
  projects?: MaybeRefOrGetter<string | string[] | undefined>,
): void {
  let isDue = false;
  const stop = useLive().listen((changed) => {
    const watched = toValue(projects);
    if (isDue || (watched && changed && ![watched].flat().includes(changed))) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      reload();
    });
  });
  onScopeDispose(stop);
}

/** Calls `reload` when the server tells this person of the topic, for as long as the component lives. */
export function onTopic(topic: string, reload: () => unknown): void {
  onScopeDispose(useLive().listenToTopics((told) => (told ?? topic) === topic && reload()));
}
