<script setup lang="ts">
import { answer, api } from '../api/client';
import PickField from '../fields/PickField.vue';

const tags = defineModel<string[]>({ required: true });

async function find(typed: string) {
  const q = typed.trim();
  const { items } = await answer(api.GET('/tags', { params: { query: { q } } }));
  const own = items.find((tag) => tag.toLowerCase() === q.toLowerCase()) ?? q;
  return [...new Set([own, ...items])].filter(Boolean).map((tag) => ({ value: tag, label: tag }));
}
</script>

<template>
  <PickField v-model="tags" label="Tags" show-label :find="find" placeholder="Type a tag" />
</template>
