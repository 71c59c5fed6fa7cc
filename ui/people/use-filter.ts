import { computed, reactive } from 'vue';
import { useQuery } from '../common/use-query';

export const VIEWS = [
  { key: 'all', label: 'All' },
  { key: 'colleagues', label: 'Colleagues' },
  { key: 'users', label: 'Users' },
  { key: 'people', label: 'People' },
  { key: 'companies', label: 'Companies' },
  { key: 'departments', label: 'Departments' },
] as const;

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
    view: VIEWS.find(({ key }) => key === filter.view)?.key ?? 'all',
    ...(filter.text && { text: filter.text }),
    ...(filter.where && { where: filter.where }),
    ...(filter.tag && { tag: filter.tag }),
    ...(filter.area && { areaId: filter.area }),
    ...(filter.standing === 'hidden' && { hidden: 'true' }),
    ...(filter.standing === 'disabled' && { disabled: 'true' }),
  }));
  return { filter, query };
}
