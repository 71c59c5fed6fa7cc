import { computed } from 'vue';
import type { RoleKind } from '../../engine/access/permissions';
import { t } from '../locales/i18n';

export const KINDS = computed(
  (): Record<RoleKind, Record<'title' | 'roles' | 'add' | 'holds', string>> => ({
    local: {
      title: t('access.local'),
      roles: t('access.localRoles'),
      add: t('access.addALocalRole'),
      holds: t('access.heldThroughAssignmentTask'),
    },
    global: {
      title: t('access.global'),
      roles: t('access.globalRoles'),
      add: t('access.addAGlobalRole'),
      holds: t('access.givenPersonEverythingArea'),
    },
    system: {
      title: t('access.system'),
      roles: t('access.systemRoles'),
      add: t('access.addASystemRole'),
      holds: t('access.givenPersonEverythingNo'),
    },
  }),
);

export const pageOfArea = (id: string | null) => (id ? `/access/areas/${id}` : '/access');
