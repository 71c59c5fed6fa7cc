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
import { t } from '../../locales/i18n';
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
  [t('burnDown.hoursLeft')]: days.map(({ day, remainingMinutes, idealMinutes }) => {
    return { day, left: hours(remainingMinutes), ideal: hours(idealMinutes) };
  }),
  [t('burnDown.openIssues')]: days.map(({ day, openIssues, idealIssues }) => {
    return { day, left: openIssues, ideal: idealIssues };
  }),
});
</script>

<template>
  <div class="page">
    <PageHeader :title="t('common.issues')">
      <template #beside><IssueTabs /></template>
    </PageHeader>
    <div class="fields">
      <TaskChoice :label="t('burnDown.ofTheTask')" />
      <DayField
        :model-value="from || null"
        :label="t('common.from')"
        @update:model-value="from = $event ?? ''"
      />
      <DayField
        :model-value="to || null"
        :label="t('common.to')"
        @update:model-value="to = $event ?? ''"
      />
    </div>
    <LoadState v-slot="{ data }" :load="load">
      <EmptyState v-if="!data" :title="t('burnDown.chooseATask')">
        {{ t('burnDown.projectBacklogSprint') }}
      </EmptyState>
      <EmptyState
        v-else-if="!data.days.some((day) => day.openIssues)"
        :title="t('burnDown.nothingToBurnDown')"
      >
        {{ t('burnDown.noIssueWasOpen', { name: data.name }) }}
      </EmptyState>
      <template v-else>
        <div class="charts">
          <BurnDownChart
            v-for="(points, title) in chartsOf(data)"
            :key="title"
            :title="String(title)"
            :points="points"
          />
        </div>
        <p class="muted">
          {{ t('burnDown.dashedLineEvenPace') }}
          <template v-if="data.unestimated">{{
            counted(data.unestimated, 'burnDown.hoursLeaveOutOpen')
          }}</template>
        </p>
        <details>
          <summary>{{ t('burnDown.asATable') }}</summary>
          <table class="table">
            <thead>
              <tr>
                <th>{{ t('common.day') }}</th>
                <th>{{ t('burnDown.hoursLeft') }}</th>
                <th>{{ t('burnDown.openIssues') }}</th>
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
