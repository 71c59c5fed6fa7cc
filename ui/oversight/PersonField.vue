<script setup lang="ts">
/** One person's id, or '' for nobody. */
import { computed } from 'vue';
import { answer, api } from '../api/client';
import PickField from '../fields/PickField.vue';
import { t } from '../locales/i18n';

const props = defineProps<{ known?: { id: string | null; name: string }; placeholder: string }>();
const id = defineModel<string>({ required: true });
const found = new Set<string>();
// The field keeps the first label that it shows, so it starts afresh when a name arrives later.
const name = computed(() =>
  props.known?.id === id.value && !found.has(id.value) ? props.known.name : undefined,
);

async function find(q: string) {
  const { items } = await answer(api.GET('/people', { params: { query: { q, limit: 30 } } }));
  for (const person of items) found.add(person.id);
  return items.map((person) => ({ value: person.id, label: person.name }));
}
</script>

<template>
  <PickField
    :key="name"
    :model-value="id ? [id] : []"
    :label="t('common.person')"
    :find="find"
    :known="[{ value: id, label: name ?? t('oversight.theChosenPerson') }]"
    :placeholder="placeholder"
    show-label
    single
    clearable
    @update:model-value="id = $event[0] ?? ''"
  />
</template>
