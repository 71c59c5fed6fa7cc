<script setup lang="ts">
import { computed, onBeforeUnmount, ref } from 'vue';
import type { Api } from '../api/types';
import { formatDay, formatInstant } from '../common/format';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

const props = defineProps<{ step: Api['Step'] }>();

const now = ref(Date.now());
const ticking = setInterval(() => (now.value = Date.now()), 15_000);
onBeforeUnmount(() => clearInterval(ticking));
const today = useHabits().today();
const isOverdue = computed(() => Date.parse(props.step.dueAt ?? '') <= now.value);
</script>

<template>
  <span v-if="!step.dueAt" class="small" :class="step.end < today ? 'overdue' : 'muted'">{{
    t('steps.due', { day: formatDay(step.end) })
  }}</span>
  <span v-else :class="isOverdue ? 'tag status-failed' : 'small muted'">
    {{ t(isOverdue ? 'steps.overdue' : 'steps.deadline', { time: formatInstant(step.dueAt) }) }}
  </span>
</template>
