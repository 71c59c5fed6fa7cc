import { defineStore } from 'pinia';
import { onScopeDispose, ref } from 'vue';
import { API } from '../api/client';

const RECONNECT_MS = 3_000;

/** Null stands for any project: changes may have been missed. */
type Listener = (projectId: string | null) => void;

/** One stream of changes for the whole page. */
export const useLive = defineStore('live', () => {
  const listeners = new Set<Listener>();
  const isBroken = ref(false);
  let source: EventSource | undefined;
  let retry: number | undefined;

  const announce: Listener = (projectId) => listeners.forEach((listener) => listener(projectId));

  function disconnect() {
    source?.close();
    clearTimeout(retry);
    document.removeEventListener('visibilitychange', connect);
  }

  function connect() {
    disconnect();
    document.addEventListener('visibilitychange', connect);
    // A browser has six connections to a host, and hidden tabs shouldn't use them up.
    if (document.hidden) return;
    source = new EventSource(`${API}/changes`);
    source.onmessage = (event) => announce(JSON.parse(event.data).projectId);
    source.onopen = () => {
      isBroken.value = false;
      announce(null);
    };
    source.onerror = () => {
      isBroken.value = true;
      source?.close();
      retry = setTimeout(connect, RECONNECT_MS);
    };
  }

  function listen(listener: Listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return { isBroken, connect, disconnect, announce, listen };
});

/** Calls `reload` when the given project, or any, changes, for as long as the component lives. */
export function onProjectChange(reload: () => unknown, projectId?: string): void {
  let isDue = false;
  const stop = useLive().listen((changed) => {
    if (isDue || (projectId && changed && changed !== projectId)) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      reload();
    });
  });
  onScopeDispose(stop);
}
