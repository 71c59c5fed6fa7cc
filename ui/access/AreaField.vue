<script setup lang="ts">
/** Picks one of the areas in which the person has `permission`. Without areas, it shows nothing. */
import { computed } from 'vue';
import type { Permission } from '../../engine/access/permissions';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { useAreas } from './areas';

const { permission, label = t('common.area') } = defineProps<{
  permission: Permission;
  label?: string;
}>();
const id = defineModel<string | null>({ required: true });
const areas = useAreas();
const first = id.value;
const options = computed(() =>
  [...new Set([...areas.allowing(permission), first])].map((each) => ({
    value: each ?? '',
    label: areas.nameOf(each),
  })),
);
</script>

<template>
  <SelectField
    v-if="areas.exist"
    :label="label"
    :options="options"
    :model-value="id ?? ''"
    @update:model-value="id = $event || null"
  />
</template>
