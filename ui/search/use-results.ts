import { computed, type Ref, ref, watch } from 'vue';
import { referenceTo } from '../../engine/search/references';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { commandsFor } from './commands';

export type Result = Partial<Api['Found']> & { title: string; path: string; reference?: string };
export interface Section {
  title: string;
  results: Result[];
}

const withReferences = ({ items }: { items: Api['Found'][] }): Result[] =>
  items.map((found) => ({ ...found, reference: referenceTo(found) }));

async function visited(order: 'recent' | 'used', limit: number) {
  return withReferences(await answer(api.GET('/visits', { params: { query: { order, limit } } })));
}

async function sectionsFor(q: string): Promise<Section[]> {
  if (q.startsWith('>')) return [{ title: t('search.goTo'), results: commandsFor(q.slice(1)) }];
  if (q) {
    const found = await answer(api.GET('/search', { params: { query: { q } } }));
    return [
      { title: t('search.goTo'), results: commandsFor(q).slice(0, 3) },
      { title: t('search.found'), results: withReferences(found) },
    ];
  }
  const [recent, used] = await Promise.all([visited('recent', 5), visited('used', 10)]);
  const others = used.filter(({ id }) => !recent.some((each) => each.id === id));
  return [
    { title: t('search.recent'), results: recent },
    { title: t('search.mostUsed'), results: others.slice(0, 5) },
    { title: t('search.goTo'), results: commandsFor('') },
  ];
}

/** What fits the typed text, a moment after the last key. */
export function useResults(typed: Ref<string>) {
  const asked = ref('');
  watch(typed, (text, _, onCleanup) => {
    const timer = setTimeout(() => (asked.value = text.trim()), 120);
    onCleanup(() => clearTimeout(timer));
  });
  const load = useLoad(async () => {
    const q = asked.value;
    return { q, sections: (await sectionsFor(q)).filter(({ results }) => results.length) };
  }, asked);
  const isCurrent = computed(() => load.data?.q === typed.value.trim());
  return { load, isCurrent };
}
