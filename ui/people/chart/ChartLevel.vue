<script setup lang="ts">
/** Only what is open is drawn, and a long level in parts, so the size of the whole doesn't matter. */
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { formatNumber } from '../../common/format';
import { t } from '../../locales/i18n';
import ChartCard from './ChartCard.vue';
import type { Branch } from './tree';

const PART = 48;

const props = defineProps<{
  branches: Branch[];
  open: Set<string>;
  /** The way to the one who was looked for. */
  path: string[];
  nameOf(id: string | null): string | undefined;
}>();
const emit = defineEmits<{ toggled: [id: string] }>();

const most = ref(PART);
const shown = computed(() =>
  props.branches.filter(({ id }, index) => index < most.value || props.path.includes(id)),
);
const more = computed(() => props.branches.length - shown.value.length);
</script>

<template>
  <ul>
    <li v-for="branch in shown" :key="branch.id" :class="{ fork: branch.children.length }">
      <ChartCard
        :branch="branch"
        :is-open="open.has(branch.id)"
        :is-found="path.at(-1) === branch.id"
        :head="nameOf(branch.entry?.managerId ?? null)"
        @toggled="emit('toggled', branch.id)"
      />
      <ChartLevel
        v-if="branch.children.length && open.has(branch.id)"
        class="below"
        :branches="branch.children"
        :open="open"
        :path="path"
        :name-of="nameOf"
        @toggled="emit('toggled', $event)"
      />
    </li>
    <li v-if="more" class="fork">
      <NButton size="small" @click="most += PART * 4">
        {{ t('people.showMoreMore', { more: formatNumber(more) }) }}
      </NButton>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
  gap: var(--space-2);
}
.fork {
  grid-column: 1 / -1;
}
.below {
  margin-left: var(--space-4);
  padding: var(--space-2) 0 0 var(--space-4);
  border-left: 2px solid var(--line);
}
@media (max-width: 760px) {
  .below {
    margin-left: var(--space-1);
    padding-left: var(--space-2);
  }
}
</style>
