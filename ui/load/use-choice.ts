import { computed, reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';

async function taskLabel(id: string) {
  const { code, name } = await answer(api.GET('/tasks/{id}', byId(id)));
  return `${code} ${name}`;
}

const personLabel = async (id: string) => (await answer(api.GET('/people/{id}', byId(id)))).name;

/** One task, person or unit in the address, as a picker takes it. */
export function useChoice(name: 'task' | 'person' | 'unit') {
  const id = useQuery(name);
  const label = useLoad(
    async () => id.value && (name === 'task' ? taskLabel : personLabel)(id.value),
    id,
  );
  return reactive({
    id: computed(() => id.value || undefined),
    ids: computed({
      get: () => (id.value ? [id.value] : []),
      set: ([picked = '']) => (id.value = picked),
    }),
    known: computed(() => [{ value: id.value, label: label.data || '…' }]),
  });
}
