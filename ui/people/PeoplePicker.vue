<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api } from '../api/client';
import { useLoad } from '../common/use-load';

defineProps<{ label: string; placeholder?: string }>();
const ids = defineModel<string[]>({ required: true });

const isOpen = ref(false);
const typed = ref('');
const names = new Map<string, string>();
const found = useLoad(
  async () => {
    if (!isOpen.value) return [];
    const { items } = await answer(
      api.GET('/people', { params: { query: { q: typed.value, limit: 30 } } }),
    );
    for (const { id, name } of items) names.set(id, name);
    return items;
  },
  typed,
  isOpen,
);
const options = computed(() => found.data?.map(({ id, name }) => ({ value: id, label: name })));

function pick(picked: string[]) {
  ids.value = picked;
  typed.value = '';
  isOpen.value = false;
}
</script>

<template>
  <NSelect
    v-model:show="isOpen"
    :class="{ idle: !isOpen }"
    :value="ids"
    multiple
    filterable
    remote
    :options="options"
    :fallback-option="(id) => ({ value: id, label: names.get(String(id)) })"
    :placeholder="placeholder ?? 'Pick people'"
    :input-props="{ 'aria-label': label }"
    @search="typed = $event"
    @update:value="pick"
  >
    <template #empty>{{ found.error || 'Nobody by that name' }}</template>
  </NSelect>
</template>

<style scoped>
/* Its idle input can keep a line of its own, whose going would move a button mid-click. */
.idle :deep(.n-base-selection-input-tag) {
  position: absolute;
}
</style>
