/** The little of search that every screen needs. The palette itself is loaded on demand. */
import { onUnmounted, ref, watch } from 'vue';
import { useRoute } from 'vue-router';
import type { FoundType } from '../../engine/search/types';
import { api } from '../api/client';

const SCREENS: Record<string, FoundType> = {
  tasks: 'task',
  projects: 'task',
  issues: 'issue',
  people: 'person',
  'talk/boards': 'board',
  agenda: 'event',
  meetings: 'meeting',
  documents: 'document',
};

function useVisits() {
  const route = useRoute();
  watch(
    () => (route.path === '/agenda' ? `/agenda/${route.query.event}` : route.path),
    (path) => {
      const [, screen = '', id] = /^\/(.+)\/([\da-f-]{36})$/.exec(path) ?? [];
      const type = SCREENS[screen];
      // A visit that isn't counted is nothing to tell anybody about.
      if (type && id) api.POST('/visits', { body: { type, id } }).catch(() => {});
    },
    { immediate: true },
  );
}

/** Counts what is opened, and says whether the palette is asked for. */
export function usePalette() {
  const isOpen = ref(false);
  function onKey(event: KeyboardEvent) {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    isOpen.value = !isOpen.value;
  }
  window.addEventListener('keydown', onKey);
  onUnmounted(() => window.removeEventListener('keydown', onKey));
  useVisits();
  return isOpen;
}
