<script setup lang="ts">
/** Picks the person, department or task whose id is in the address. */
import { ref, watch } from 'vue';
import { answer, api, byId } from '../api/client';
import { useLoad } from '../common/use-load';
import PickField from '../fields/PickField.vue';

const props = defineProps<{ label: string; among: 'people' | 'tasks'; placeholder: string }>();
const id = defineModel<string>({ required: true });

async function find(q: string) {
  const params = { query: { q, limit: 30 } };
  if (props.among === 'tasks') {
    const { items } = await answer(api.GET('/tasks', { params }));
    return items.map(({ id, name, code }) => ({ value: id, label: name, note: code }));
  }
  const { items } = await answer(api.GET('/people', { params }));
  return items.map(({ id, name }) => ({ value: id, label: name }));
}

const chosen = useLoad<{ name: string } | undefined>(async () => {
  if (!id.value) return undefined;
  return props.among === 'tasks'
    ? answer(api.GET('/tasks/{id}', byId(id.value)))
    : answer(api.GET('/people/{id}', byId(id.value)));
}, id);
// The select keeps the first label that it is given, so it starts again when the name has come.
const isNamed = ref(!id.value);
watch(
  () => chosen.data,
  () => (isNamed.value = true),
);
</script>

<template>
  <PickField
    :key="String(isNamed)"
    :label="label"
    :find="find"
    :placeholder="placeholder"
    :known="[{ value: id, label: chosen.data?.name ?? '…' }]"
    :model-value="id ? [id] : []"
    show-label
    single
    clearable
    @update:model-value="([picked]) => (id = picked ?? '')"
  />
</template>
