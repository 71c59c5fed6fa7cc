<script setup lang="ts">
import { valueInWords } from '../../engine/audit/words';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

defineProps<{ changes: Api['AuditEntry']['changes'] }>();
</script>

<template>
  <ul>
    <li v-for="({ field, before, after }, index) in changes" :key="index">
      <span class="muted">{{ shipped(field) }}: </span>
      <template v-if="valueInWords(before)">
        <span class="hidden-label">{{ `${t('oversight.before')} ` }}</span><del>{{
          shipped(valueInWords(before))
        }}</del>
      </template>
      <span v-if="valueInWords(before) && valueInWords(after)" aria-hidden="true"> → </span>
      <template v-if="valueInWords(after)">
        <span class="hidden-label">{{ `${t('oversight.after')} ` }}</span><ins>{{
          shipped(valueInWords(after))
        }}</ins>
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
