<script setup lang="ts">
import { SECTION_WORDS, type SectionKey } from '../../engine/reports/sections';
import CheckField from '../fields/CheckField.vue';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';

defineProps<{ offered: SectionKey[] }>();
const chosen = defineModel<SectionKey[]>({ required: true });
</script>

<template>
  <div class="row" role="group" :aria-label="t('reports.sections')">
    <CheckField
      v-for="key in offered"
      :key="key"
      v-model="chosen"
      :value="key"
      :label="shipped(SECTION_WORDS[key])"
    />
  </div>
</template>

<style scoped>
.row {
  column-gap: var(--space-4);
}
</style>
