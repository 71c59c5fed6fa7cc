<script setup lang="ts">
import { writeEffort } from '../../../engine/typed/effort';
import { answer, api } from '../../api/client';
import type { Api } from '../../api/types';
import EmptyState from '../../common/EmptyState.vue';
import { counted, formatDay } from '../../common/format';
import LoadState from '../../common/LoadState.vue';
import PageHeader from '../../common/PageHeader.vue';
import { useLoad } from '../../common/use-load';
import { useQuery } from '../../common/use-query';
import DayField from '../../fields/DayField.vue';
import IssueTabs from '../../issues/IssueTabs.vue';
import { onIssueChange } from '../../issues/store';
import TaskChoice from '../TaskChoice.vue';
import BurnDownChart from './BurnDownChart.vue';

const [taskId, from, to] = [useQuery('task'), useQuery('from'), useQuery('to')];
const load = useLoad(
  async () => {
    const query = { from: from.value || undefined, to: to.value || undefined };
    const params = { path: { id: taskId.value }, query };
    return taskId.value ? answer(api.GET('/tasks/{id}/burn-down', { params })) : null;
  },
  ...[taskId, from, to],
);
onIssueChange(load.reload);

const hours = (minutes: number | null) => minutes && Math.round(minutes / 6) / 10;
const chartsOf = ({ days }: Api['BurnDown']) => ({
  'Hours left': days.map(({ day, remainingMinutes, idealMinutes }) => {
    return { day, left: hours(remainingMinutes), ideal: hours(idealMinutes) };
  }),
  'Open issues': days.map(({ day, openIssues, idealIssues }) => {
    return { day, left: openIssues, ideal: idealIssues };
  }),
});
</script>

<template>
  <div class="page">
    <PageHeader title="Issues">
      <template #beside><IssueTabs /></template>
    </PageHeader>
    <div class="fields">
      <TaskChoice label="Of the task" />
      <DayField
        :model-value="from || null"
        label="From"
        @update:model-value="from = $event ?? ''"
      />
      <DayField :model-value="to || null" label="To" @update:model-value="to = $event ?? ''" />
    </div>
    <LoadState v-slot="{ data }" :load="load">
      <EmptyState v-if="!data" title="Choose a task">
        A project, a backlog or a sprint. The issues of the tasks under it count too.
      </EmptyState>
      <EmptyState v-else-if="!data.days.some((day) => day.openIssues)" title="Nothing to burn down">
        No issue was open on “{{ data.name }}” in these days. Move some there, or choose other days.
      </EmptyState>
      <template v-else>
        <div class="charts">
          <BurnDownChart
            v-for="(points, title) in chartsOf(data)"
            :key="title"
            :title="title"
            :points="points"
          />
        </div>
        <p class="muted">
          The dashed line is an even pace to the task’s end.
          <template v-if="data.unestimated"
            >The hours leave out {{ counted(data.unestimated, 'open issue') }} with no
            estimate.</template
          >
        </p>
        <details>
          <summary>As a table</summary>
          <table class="table">
            <thead>
              <tr>
                <th>Day</th>
                <th>Hours left</th>
                <th>Open issues</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="row in data.days.filter((it) => it.openIssues !== null)" :key="row.day">
                <td>{{ formatDay(row.day) }}</td>
                <td>{{ writeEffort(row.remainingMinutes ?? 0) }}</td>
                <td>{{ row.openIssues }}</td>
              </tr>
            </tbody>
          </table>
        </details>
      </template>
    </LoadState>
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
  gap: var(--space-3);
}
</style>
