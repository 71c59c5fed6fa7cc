<script setup lang="ts">
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import PickField from '../../fields/PickField.vue';
import { t } from '../../locales/i18n';
import { asOptions } from '../words';

const props = defineProps<{
  label: string;
  /** Only tasks on which one has it are offered. */
  permission?: 'issue.add' | 'work.log' | 'task.add';
  known?: Api['Named'] | null;
  /** What it means to choose none, if one may. */
  none?: string;
}>();
const id = defineModel<string | null>({ required: true });

async function find(q: string) {
  const query = { q, permission: props.permission };
  const { items } = await answer(api.GET('/issue-tasks', { params: { query } }));
  return items.map(({ id, code, name, project }) => ({
    value: id,
    label: `${code} ${name}${project ? ` (${project})` : ''}`,
  }));
}
</script>

<template>
  <PickField
    :model-value="id ? [id] : []"
    :label="label"
    :find="find"
    :known="asOptions(known ? [known] : [])"
    :placeholder="none ?? t('common.typeNameCode')"
    :clearable="!!none"
    show-label
    single
    @update:model-value="id = $event[0] ?? null"
  />
</template>
