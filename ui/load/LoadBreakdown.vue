<script setup lang="ts">
/** The rows under a person in the heat map: what their load is made of, the most pressing first. */
import { computed } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import { type Column, inCell, sumOf } from './heat';
import { priorityInWords, rankOn } from './priorities';
import type { Period } from './use-period';

const SOURCE_WORDS = {
  planned: t('load.planned'),
  assignments: t('load.estimate'),
  issues: t('load.issue'),
  hidden: '',
};

const props = defineProps<{
  load: Api['PersonLoad'];
  columns: Column[];
  /** What `load` was read with. */
  query: Period;
}>();
const today = useHabits().today();
const breakdown = useLoad(
  async () => {
    const { load, query } = props;
    const params = { path: { id: load.id }, query };
    const { parts } = await answer(api.GET('/people/{id}/load', { params }));
    return { parts, period: `${query.from} ${query.to}` };
  },
  () => props.load,
);

const day = computed(() => {
  const { from, to } = props.query;
  return from <= today && today <= to ? today : from;
});
const rank = ({ assignment, source }: Api['LoadPart']) =>
  assignment ? rankOn(assignment, day.value) : source === 'hidden' ? -2 : -1;
const parts = computed(() =>
  breakdown.data?.period === `${props.query.from} ${props.query.to}`
    ? breakdown.data.parts.toSorted((a, b) => rank(b) - rank(a))
    : undefined,
);
const noteOn = ({ source, task, issue, assignment }: Api['LoadPart']) =>
  [
    task && (issue ? task.name : task.code),
    SOURCE_WORDS[source],
    assignment && priorityInWords(assignment, day.value),
  ]
    .filter(Boolean)
    .join(', ');
</script>

<template>
  <tr v-for="(part, row) in parts" :key="row">
    <th class="name part" scope="row">
      <RouterLink v-if="part.issue" :to="`/issues/${part.issue.id}`">{{
        part.issue.name
      }}</RouterLink>
      <RouterLink v-else-if="part.task" :to="`/tasks/${part.task.id}`">{{
        part.task.name
      }}</RouterLink>
      <span v-else class="muted">{{ t('load.workMayNotSee') }}</span>
      <div class="small muted">{{ noteOn(part) }}</div>
    </th>
    <td v-for="{ from, places, isWorking } in columns" :key="from" :class="{ off: !isWorking }">
      {{ inCell(sumOf(part.minutes, places)) }}
    </td>
    <td class="total">{{ writeEffort(sumOf(part.minutes)) }}</td>
  </tr>
  <tr>
    <td class="name part">
      <RouterLink :to="{ path: '/load/plan', query: { person: load.id, from: query.from } }">{{
        t('load.planTheirHours')
      }}</RouterLink>
    </td>
    <td :colspan="columns.length + 1" class="note muted">
      <ProblemNote v-if="breakdown.error" :text="breakdown.error" />
      <template v-else-if="!parts">{{ t('common.loading') }}</template>
      <template v-else-if="!parts.length">{{ t('load.nothingPlannedEstimatedThese') }}</template>
    </td>
  </tr>
</template>

<style scoped>
.days .part {
  padding-left: var(--space-5);
}
.days .note {
  padding: 0 var(--space-2);
  text-align: left;
}
</style>
