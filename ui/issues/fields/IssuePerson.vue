<script setup lang="ts">
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import PickField from '../../fields/PickField.vue';
import { t } from '../../locales/i18n';
import { asOptions } from '../words';

defineProps<{
  label: string;
  known?: Api['Named'] | null;
  hideLabel?: boolean;
  placeholder?: string;
}>();
const id = defineModel<string | null>({ required: true });

async function find(q: string) {
  const query = { q, view: 'people', disabled: 'false', limit: 30 } as const;
  return asOptions((await answer(api.GET('/people', { params: { query } }))).items);
}
</script>

<template>
  <PickField
    :model-value="id ? [id] : []"
    :label="label"
    :show-label="!hideLabel"
    :find="find"
    :known="asOptions(known ? [known] : [])"
    :placeholder="placeholder ?? t('common.nobody')"
    single
    clearable
    @update:model-value="id = $event[0] ?? null"
  />
</template>
