<script setup lang="ts">
/** One person's id, or '' for nobody. */
import { answer, api } from '../api/client';
import PickField from '../fields/PickField.vue';

defineProps<{ name?: string; placeholder: string }>();
const id = defineModel<string>({ required: true });

async function find(q: string) {
  const { items } = await answer(api.GET('/people', { params: { query: { q, limit: 30 } } }));
  return items.map((person) => ({ value: person.id, label: person.name }));
}
</script>

<template>
  <PickField
    :model-value="id ? [id] : []"
    label="Person"
    :find="find"
    :known="[{ value: id, label: name ?? 'The chosen person' }]"
    :placeholder="placeholder"
    show-label
    single
    clearable
    @update:model-value="id = $event[0] ?? ''"
  />
</template>
