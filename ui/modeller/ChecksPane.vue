<script setup lang="ts">
/** Under the diagram: what the checks find, or the tree and Gantt that it would make. */
import { NButton } from 'naive-ui';
import { computed, defineAsyncComponent } from 'vue';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import FindingList from '../definitions/FindingList.vue';
import { t } from '../locales/i18n';
import type { Checks } from './use-checks';

const PlanPreview = defineAsyncComponent(() => import('./PlanPreview.vue'));

const { checks } = defineProps<{ checks: Checks; has(id: string): boolean; selected?: string }>();
defineEmits<{ show: [elementId: string] }>();
const tab = defineModel<'checks' | 'preview' | ''>('tab', { required: true });

const TABS = { checks: t('modeller.checks'), preview: t('common.preview') } as const;

const verdict = computed(() => {
  if (!checks.data) return t('modeller.checking');
  const { problems, warnings } = checks.data;
  const outcome = problems.length
    ? counted(problems.length, 'modeller.problemsMendBeforePublishing')
    : t('modeller.noProblemsCanPublished');
  return warnings.length
    ? `${outcome} ${counted(warnings.length, 'modeller.numberWarnings')}`
    : outcome;
});
</script>

<template>
  <section class="stack tight" :aria-label="t('modeller.checksAndPreview')">
    <div class="row">
      <NButton
        v-for="(label, name) in TABS"
        :key="name"
        size="small"
        :type="tab === name ? 'primary' : 'default'"
        ghost
        :aria-expanded="tab === name"
        @click="tab = tab === name ? '' : name"
      >
        {{ label }}
      </NButton>
      <p
        class="grow"
        role="status"
        :class="{ muted: !checks.isCurrent }"
        :aria-busy="!checks.isCurrent"
      >
        {{ checks.problem ? t('modeller.checksCouldntRun') : verdict }}
      </p>
    </div>
    <div v-if="tab === 'checks'" class="findings stack tight" tabindex="0">
      <ProblemNote :text="checks.problem?.detail ?? ''" />
      <FindingList
        v-for="kind in ['problem', 'warning'] as const"
        :key="kind"
        :findings="checks.data?.[`${kind}s`] ?? []"
        :kind="kind"
        :points-at="has"
        @show="$emit('show', $event)"
      />
    </div>
    <div v-else-if="tab === 'preview'" class="preview">
      <PlanPreview :found="checks.data" :selected="selected" @show="$emit('show', $event)" />
    </div>
  </section>
</template>

<style scoped>
/* Of fixed heights, or the diagram would jump under the mouse with each answer. */
.findings {
  grid-auto-rows: max-content;
  height: 96px;
  overflow: auto;
}
.preview {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  height: 34vh;
}
</style>
