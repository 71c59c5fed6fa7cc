import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';

/** A value that lives in the address, so that it survives a reload and can be sent to others. */
export function useQuery(name: string, otherwise = '') {
  const route = useRoute();
  const router = useRouter();
  const { path } = route;
  return computed<string>({
    // While the page is being left, the address is already the next page's.
    get: (last) =>
      route.path === path ? String(route.query[name] ?? otherwise) : (last ?? otherwise),
    set(value) {
      void router.replace({
        query: { ...route.query, [name]: value === otherwise ? undefined : value },
      });
    },
  });
}
