<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { onProjectChange } from '../live/store';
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
    <LoadHeader title="Planned hours" />
    <PeriodBar :period="period" />
    <div class="fields">
      <TaskPicker
        v-model="task.ids"
        label="By task"
        placeholder="Any task or project"
        show-label
        single
        clearable
        :known="task.known"
      />
      <PeoplePicker
        v-model="person.ids"
        label="By person"
        :placeholder="task.id ? 'Everybody' : 'You'"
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
          Type hours as 4, 1:30 or 90m. A cell is saved when you leave it. A task’s own days are
          tinted, and what isn’t planned of an estimate is spread over them.
        </p>
      </template>
      <template #empty>
        <EmptyState title="Nothing to plan">
          Hours are planned on the assignments of open tasks. Choose another task, person or week,
          or assign somebody on a task’s page.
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
