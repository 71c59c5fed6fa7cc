<script setup lang="ts">
/** Picks a task on which one may log work. */
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import PickField from '../fields/PickField.vue';
import { placeOf } from './words';

const props = defineProps<{ label: string; toMove?: boolean }>();
const task = defineModel<Api['WorkTask'] | null>({ required: true });
const found = new Map<string, Api['WorkTask']>();

async function find(q: string) {
  const query = { q, toMove: String(props.toMove) };
  const { items } = await answer(api.GET('/timesheet/tasks', { params: { query } }));
  for (const item of items) found.set(item.id, item);
  return items.map((item) => ({ value: item.id, label: item.name, note: placeOf(item) }));
}
</script>

<template>
  <PickField
    :label="label"
    :find="find"
    :known="task ? [{ value: task.id, label: task.name }] : []"
    :model-value="task ? [task.id] : []"
    single
    @update:model-value="([id]) => (task = found.get(id ?? '') ?? null)"
  />
</template>
