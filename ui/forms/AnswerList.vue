<script setup lang="ts">
import type { Api } from '../api/types';
import { formatDay, formatInstant } from '../common/format';

defineProps<{ answers: Api['Answer'][] }>();

function inWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(inWords).join(', ');
  if (typeof value === 'object' && value !== null) {
    const parts = Object.entries(value).map(([name, part]) => `${name}: ${inWords(part)}`);
    return `(${parts.join('; ')})`;
  }
  const text = String(value ?? '');
  if (!/^\d{4}-\d\d-\d\d(T[\d:.Z+-]+)?$/.test(text) || Number.isNaN(Date.parse(text))) return text;
  return text.includes('T') ? formatInstant(text) : formatDay(text);
}
</script>

<template>
  <dl v-if="answers.length" class="small">
    <template v-for="{ field, label, value, chosen } in answers" :key="field">
      <dt class="muted">{{ label }}</dt>
      <dd class="typed">{{ chosen?.join(', ') ?? inWords(value) }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(50%) minmax(0, 1fr);
  gap: 0 var(--space-3);
}
</style>
