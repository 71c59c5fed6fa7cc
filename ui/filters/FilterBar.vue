<script setup lang="ts">
/** Query by example and saved filters, for a list that passes `where` from its address to the API. */
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { List } from '../../engine/filters/lists';
import { t } from '../locales/i18n';
import ExampleFields from './ExampleFields.vue';
import SavedFilters from './SavedFilters.vue';
import { useExamples } from './use-examples';

const props = defineProps<{
  list: List;
  /** The screen borrows another's fields, and saved filters belong to that one. */
  isBorrowed?: boolean;
}>();
const { rows, applied, set, clear } = useExamples(props.list);
const isOpen = ref(false);
const summary = computed(() => applied.value.map(({ label, text }) => `${label}: ${text}`));
</script>

<template>
  <div class="stack">
    <div class="row">
      <NButton size="small" :aria-expanded="isOpen" @click="isOpen = !isOpen">{{
        t('filters.byExampleValue', { value: isOpen ? '▴' : '▾' })
      }}</NButton>
      <template v-if="!isOpen">
        <span v-for="each in summary" :key="each" class="tag">{{ each }}</span>
      </template>
      <NButton v-if="summary.length" size="small" quaternary @click="clear">{{
        t('filters.clearExamples')
      }}</NButton>
      <span v-if="isBorrowed" class="end" />
      <SavedFilters v-else :list="list" />
      <slot />
    </div>
    <ExampleFields v-if="isOpen" :rows="rows" @typed="set" />
  </div>
</template>

<style scoped>
.end {
  margin-left: auto;
}
.tag {
  max-width: 260px;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
