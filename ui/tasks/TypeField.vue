<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';

const id = defineModel<string | null>({ required: true });
const types = useLoad(() => answer(api.GET('/task-types')));
const options = computed(
  () => types.data?.items.map((type) => ({ value: type.id, label: type.name })) ?? [],
);
</script>

<template>
  <SelectField
    v-if="options.length"
    :label="t('common.type')"
    :options="[{ value: '', label: t('common.noneLabel') }, ...options]"
    :model-value="id ?? ''"
    @update:model-value="id = $event || null"
  />
</template>
