<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import ExportButton from '../export/ExportButton.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useSession } from '../session/store';
import TaskPicker from '../tasks/TaskPicker.vue';
import { columnsOf } from './heat';
import LoadHeader from './LoadHeader.vue';
import PeriodBar from './PeriodBar.vue';
import PlanGrid from './PlanGrid.vue';
import { loadsOf } from './loads';
import { useChoice } from './use-choice';
import { usePeriod } from './use-period';

const session = useSession();
const period = usePeriod([1, 2, 4], 2);
const [task, person] = [useChoice('task'), useChoice('person')];
const personId = computed(() => person.id ?? (task.id ? undefined : session.me?.id));

const plan = usePages(
  async (cursor) => {
    const days = { from: period.from, to: period.to };
    const query = { ...days, taskId: task.id, personId: personId.value, cursor, limit: 50 };
    const page = await answer(api.GET('/planned-hours', { params: { query } }));
    const people = page.items.map((row) => row.person.id);
    const [loads, columns] = [await loadsOf(people, days), columnsOf(page.days)];
    const items = page.items.map((row) => ({ row, columns, load: loads.get(row.person.id) }));
    return { ...page, items };
  },
  () => `${period.from} ${period.to} ${task.id} ${personId.value}`,
);
onProjectChange(plan.reload);

const loads = computed(() => {
  const all = plan.data?.items.flatMap(({ load }) => load ?? []) ?? [];
  return [...new Map(all.map((load) => [load.id, load])).values()];
});
</script>

<template>
  <div class="page wide">
    <LoadHeader :title="t('common.plannedHours')"
      ><ExportButton
        list="planned-hours"
        :query="{ from: period.from, to: period.to, taskId: task.id, personId }"
    /></LoadHeader>
    <PeriodBar :period="period" />
    <div class="fields">
      <TaskPicker
        v-model="task.ids"
        :label="t('common.byTask')"
        :placeholder="t('load.anyTaskOrProject')"
        show-label
        single
        clearable
        :known="task.known"
      />
      <PeoplePicker
        v-model="person.ids"
        :label="t('load.byPerson')"
        :placeholder="task.id ? t('common.everybody') : t('common.you')"
        view="people"
        show-label
        single
        clearable
        :known="person.known"
      />
    </div>
    <PagedList :pages="plan">
      <template #default="{ items }">
        <PlanGrid
          :rows="items.map(({ row }) => row)"
          :columns="items[0]?.columns ?? []"
          :loads="loads"
          :names-people="!personId"
          :reload="plan.reload"
        />
        <p class="small muted">
          {{ t('load.typeHoursM') }}
        </p>
      </template>
      <template #empty>
        <EmptyState :title="t('load.nothingToPlan')">
          {{ t('load.hoursPlannedAssignmentsOpen') }}
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
.wide {
  max-width: none;
}
</style>
