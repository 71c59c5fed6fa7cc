<script setup lang="ts">
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

defineProps<{
  findings: Api['Finding'][];
  kind: 'problem' | 'warning';
  pointsAt?: (elementId: string) => boolean;
}>();
defineEmits<{ show: [elementId: string] }>();
</script>

<template>
  <ul
    v-if="findings.length"
    class="stack tight"
    :aria-label="kind === 'problem' ? t('definitions.problems') : t('definitions.warnings')"
  >
    <li
      v-for="({ elementId, message }, index) in findings"
      :key="index"
      :class="kind === 'problem' ? 'status-failed' : 'status-suspended'"
    >
      <span class="hidden-label"
        >{{ kind === 'problem' ? t('definitions.problem') : t('definitions.warning') }}:
      </span>
      <button
        v-if="elementId && pointsAt?.(elementId)"
        type="button"
        @click="$emit('show', elementId)"
      >
        {{ said(message) }}
      </button>
      <template v-else>{{ said(message) }}</template>
    </li>
  </ul>
</template>

<style scoped>
li {
  position: relative;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--status-tint);
  color: var(--status);
}
button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  cursor: pointer;
}
button:hover {
  text-decoration: underline;
}
</style>
