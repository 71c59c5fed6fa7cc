<script setup lang="ts">
import { SECTION_WORDS, type SectionKey } from '../../engine/reports/sections';
import CheckField from '../fields/CheckField.vue';

defineProps<{ offered: SectionKey[] }>();
const chosen = defineModel<SectionKey[]>({ required: true });
</script>

<template>
  <div class="row" role="group" aria-label="Sections">
    <CheckField
      v-for="key in offered"
      :key="key"
      v-model="chosen"
      :value="key"
      :label="SECTION_WORDS[key]"
    />
  </div>
</template>

<style scoped>
.row {
  column-gap: var(--space-4);
}
</style>
