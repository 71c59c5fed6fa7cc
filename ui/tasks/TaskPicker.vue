<script setup lang="ts">
import { answer, api } from '../api/client';
import PickField from '../fields/PickField.vue';
import { t } from '../locales/i18n';

const props = defineProps<{ label: string; projectId?: string; except?: string[] }>();
const ids = defineModel<string[]>({ required: true });

async function find(q: string) {
  const query = { q, projectId: props.projectId, limit: 30 };
  const { items } = await answer(api.GET('/tasks', { params: { query } }));
  return items
    .filter(({ id }) => !props.except?.includes(id))
    .map(({ id, code, name, parentId, projectName }) => {
      const where = parentId && projectName && !props.projectId ? ` (${projectName})` : '';
      return { value: id, label: `${code} ${name}${where}` };
    });
}
</script>

<template>
  <PickField v-model="ids" :label="label" :find="find" :placeholder="t('common.typeNameCode')" />
</template>
