import { computed, reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { t } from '../locales/i18n';

const groupLabel = (isTask: boolean, name: string) =>
  isTask ? t('agenda.everybodyOnName', { name }) : t('agenda.everybodyInName', { name });

async function find(q: string) {
  const [people, groups] = await Promise.all([
    answer(
      api.GET('/people', {
        params: { query: { q, view: 'people', disabled: 'false', limit: 20 } },
      }),
    ),
    answer(api.GET('/workgroups', { params: { query: { q } } })),
  ]);
  return [
    ...groups.items.map(({ id, name, kind }) => ({
      value: `${kind === 'task' ? 'task' : 'unit'}.${id}`,
      label: groupLabel(kind === 'task', name),
    })),
    ...people.items.map(({ id, name }) => ({ value: `person.${id}`, label: name })),
  ];
}

/** Whose agenda is shown: a person's or a workgroup's. It lives in the address. */
export function useWhose() {
  const value = useQuery('of');
  const label = useLoad(async () => {
    const [kind, id] = value.value.split('.');
    if (!id) return '';
    const { name } =
      kind === 'task'
        ? await answer(api.GET('/tasks/{id}', byId(id)))
        : await answer(api.GET('/people/{id}', byId(id)));
    return kind === 'person' ? name : groupLabel(kind === 'task', name);
  }, value);
  return reactive({
    find,
    value,
    ids: computed({
      get: () => (value.value ? [value.value] : []),
      set: ([picked = '']) => (value.value = picked),
    }),
    known: computed(() => [{ value: value.value, label: label.data || '…' }]),
    query: computed(() => {
      const [kind, id] = value.value.split('.');
      return kind === 'task' ? { taskId: id } : kind === 'unit' ? { unitId: id } : { personId: id };
    }),
  });
}
