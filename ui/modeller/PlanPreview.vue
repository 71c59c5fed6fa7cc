<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue';
import type { Api } from '../api/types';
import EmptyState from '../common/EmptyState.vue';
import { counted, formatDays } from '../common/format';
import SelectField from '../fields/SelectField.vue';
import TaskGantt from '../gantt/TaskGantt.vue';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

const props = defineProps<{ found?: Api['Preview']; selected?: string }>();
const emit = defineEmits<{ show: [elementId: string] }>();

/** Drawing passes through states with problems. The last plans stay in view meanwhile. */
const plans = shallowRef<Api['PlanPreview'][]>([]);
watchEffect(() => props.found?.plans.length && (plans.value = props.found.plans));

const picked = ref('');
const plan = computed(() => plans.value.find(({ key }) => key === picked.value) ?? plans.value[0]);
const root = computed(() => plan.value?.items[0]);
const charted = computed(() => ({
  items: plan.value?.items ?? [],
  dependencies: plan.value?.dependencies,
  // Nobody is assigned yet, so each bar has its role beside it.
  assignments: plan.value?.items.flatMap(({ id, role }) =>
    role ? { taskId: id, name: role, role: '', isEnabled: true } : [],
  ),
}));

function show(taskId: string) {
  const elementId = plan.value?.items.find(({ id }) => id === taskId)?.elementId;
  // What a call or an item holds isn't drawn here: `Call/Inner` shows `Call`.
  if (elementId) emit('show', elementId.replace(/[#/].*/, ''));
}
</script>

<template>
  <TaskGantt
    v-if="plan && root"
    :plan="charted"
    :selected="plan.items.find(({ elementId }) => elementId === selected)?.id"
    @select="show"
  >
    <SelectField
      v-if="plans.length > 1"
      :model-value="plan.key"
      :label="t('common.process')"
      hide-label
      small
      :options="plans.map(({ key, name }) => ({ value: key, label: name }))"
      @update:model-value="picked = $event"
    />
    <span v-if="found?.problems.length" class="tag status-suspended">{{
      t('modeller.asBeforeTheProblems')
    }}</span>
    <span v-else class="muted">
      {{
        counted(root.duration, 'modeller.startedTodayWorkingDays', {
          days: formatDays(root.start, root.end),
        })
      }}
    </span>
  </TaskGantt>
  <EmptyState v-else :title="t('modeller.noPreviewYet')">
    {{ plan?.obstacle ? said(plan.obstacle) : t('modeller.treeGanttShowHere') }}
  </EmptyState>
</template>
