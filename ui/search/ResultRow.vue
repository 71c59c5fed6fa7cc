<script setup lang="ts">
import { t } from '../locales/i18n';
import type { Result } from './use-results';

defineProps<{ result: Result; isActive: boolean }>();
</script>

<template>
  <div class="result" role="option" :aria-selected="isActive">
    <div class="row">
      <span class="line grow">
        <span v-if="result.code" class="muted">{{ `${result.code} ` }}</span>{{ result.title }}
        <span v-if="result.context" class="small muted">· {{ result.context }}</span>
      </span>
      <span v-if="result.type" class="tag">{{
        t(result.path.startsWith('/projects/') ? 'found.project' : `found.${result.type}`)
      }}</span>
    </div>
    <div v-if="result.excerpt" class="line small muted">{{ result.excerpt }}</div>
  </div>
</template>

<style scoped>
.result {
  padding: 6px var(--space-2);
  border-radius: var(--radius);
  cursor: pointer;
}
.result[aria-selected='true'] {
  background: var(--selected);
}
.line {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
