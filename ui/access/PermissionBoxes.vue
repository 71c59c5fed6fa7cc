<script setup lang="ts">
import { computed } from 'vue';
import {
  CATALOGUE,
  type Permission,
  permissionsFor,
  type Reach,
  type RoleKind,
} from '../../engine/access/permissions';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import { useAreas } from './areas';

const { kind, areaId } = defineProps<{ kind: RoleKind; areaId: string | null }>();
const chosen = defineModel<Permission[]>({ required: true });
const areas = useAreas();

const TITLES: Record<Reach, string> = {
  task: t('access.withTasks'),
  area: areaId ? t('common.inTheArea') : t('access.whatNoArea'),
  company: t('access.forTheWholeCompany'),
};
const groups = computed(() =>
  Object.entries(TITLES)
    .map(([reach, title]) => ({
      title,
      permissions: permissionsFor(kind).filter((each) => CATALOGUE[each].reach === reach),
    }))
    .filter((group) => group.permissions.length),
);

function lockedBecause(permission: Permission): string {
  if (kind === 'local' && permission === 'task.read') return 'always';
  return areas.can(permission, areaId) ? '' : t('access.youDontHoldThis');
}
</script>

<template>
  <fieldset v-for="group in groups" :key="group.title">
    <legend class="small muted">{{ group.title }}</legend>
    <label v-for="permission in group.permissions" :key="permission">
      <input
        v-model="chosen"
        type="checkbox"
        :value="permission"
        :disabled="!!lockedBecause(permission)"
      />
      {{ shipped(CATALOGUE[permission].words) }}
      <span v-if="lockedBecause(permission)" class="small muted"
        >({{ lockedBecause(permission) }})</span
      >
    </label>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  gap: var(--space-1);
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 var(--space-1);
}
</style>
