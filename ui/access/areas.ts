import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Permission } from '../../engine/access/permissions';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { useSession } from '../session/store';

/** The company's areas, and what the signed-in person's global roles allow in each. */
export const useAreas = defineStore('areas', () => {
  const session = useSession();
  const all = shallowRef<Api['Area'][]>([]);
  const withoutArea = shallowRef<Permission[]>([]);

  async function load() {
    const { items, canWithoutArea } = await answer(api.GET('/areas'));
    all.value = items;
    withoutArea.value = canWithoutArea;
  }

  const find = (id?: string | null) => all.value.find((area) => area.id === id);
  const can = (permission: Permission, id: string | null) =>
    (id ? find(id)?.can : withoutArea.value)?.includes(permission) ?? false;
  const allowing = (permission: Permission) =>
    [null, ...all.value.map(({ id }) => id)].filter((id) => can(permission, id));

  /** The one that a form for something new starts with. */
  function usual(permission: Permission): string | null {
    const own = session.me?.areaId ?? null;
    return can(permission, own) ? own : (allowing(permission)[0] ?? null);
  }

  const nameOf = (id?: string | null) => find(id)?.name ?? t('common.noArea');
  const exist = computed(() => all.value.length > 0);
  return { all, exist, load, find, can, allowing, usual, nameOf };
});
