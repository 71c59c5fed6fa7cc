<script setup lang="ts">
import { valueInWords } from '../../engine/audit/words';
import type { Api } from '../api/types';

defineProps<{ changes: Api['AuditEntry']['changes'] }>();
</script>

<template>
  <ul>
    <li v-for="({ field, before, after }, index) in changes" :key="index">
      <span class="muted">{{ field }}: </span>
      <template v-if="valueInWords(before)">
        <span class="hidden-label">before </span><del>{{ valueInWords(before) }}</del>
      </template>
      <span v-if="valueInWords(before) && valueInWords(after)" aria-hidden="true"> → </span>
      <template v-if="valueInWords(after)">
        <span class="hidden-label">after </span><ins>{{ valueInWords(after) }}</ins>
      </template>
    </li>
  </ul>
</template>

<style scoped>
li {
  position: relative;
}
del {
  color: var(--muted);
}
ins {
  text-decoration: none;
}
</style>
