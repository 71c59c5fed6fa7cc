<script setup lang="ts">
import type { Api } from '../api/types';
import { formatDay, formatInstant } from '../common/format';
import { t } from '../locales/i18n';

defineProps<{ answers: Api['Answer'][] }>();

function inWords(value: unknown): string {
  if (typeof value === 'boolean') return value ? t('common.yes') : t('common.no');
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
  <dl v-if="answers.length" class="facts small">
    <template v-for="{ field, label, value, chosen } in answers" :key="field">
      <dt>{{ label }}</dt>
      <dd class="typed">{{ chosen?.join(', ') ?? inWords(value) }}</dd>
    </template>
  </dl>
</template>
