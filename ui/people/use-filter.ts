import { computed, reactive } from 'vue';
import { useQuery } from '../common/use-query';
import { t } from '../locales/i18n';

export const VIEWS = computed(
  () =>
    [
      { key: 'all', label: t('common.all') },
      { key: 'colleagues', label: t('people.colleagues') },
      { key: 'users', label: t('people.users') },
      { key: 'people', label: t('common.people') },
      { key: 'companies', label: t('people.companies') },
      { key: 'departments', label: t('people.departments') },
    ] as const,
);

/** The list's filters as the address has them, and as the API takes them. */
export function useFilter() {
  const filter = reactive({
    view: useQuery('view', 'all'),
    text: useQuery('q'),
    where: useQuery('where'),
    tag: useQuery('tag'),
    area: useQuery('area'),
    standing: useQuery('standing'),
  });
  const query = computed(() => ({
    view: VIEWS.value.find(({ key }) => key === filter.view)?.key ?? 'all',
    ...(filter.text && { text: filter.text }),
    ...(filter.where && { where: filter.where }),
    ...(filter.tag && { tag: filter.tag }),
    ...(filter.area && { areaId: filter.area }),
    ...(filter.standing === 'hidden' && { hidden: 'true' }),
    ...(filter.standing === 'disabled' && { disabled: 'true' }),
  }));
  return { filter, query };
}
