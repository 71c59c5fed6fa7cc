<script setup lang="ts">
import { answer, api } from '../api/client';
import PickField from '../fields/PickField.vue';

defineProps<{ label: string }>();
const ids = defineModel<string[]>({ required: true });

async function find(q: string) {
  const { items } = await answer(api.GET('/people', { params: { query: { q, limit: 30 } } }));
  return items.map(({ id, name, kind }) => ({
    value: id,
    label: kind === 'company' ? `${name} (company)` : name,
  }));
}
</script>

<template>
  <PickField v-model="ids" :label="label" :find="find" placeholder="Pick people" />
</template>
