<script setup lang="ts">
import { computed, ref } from 'vue';
import { addDays } from '../../engine/calendar/days';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import WeekApproval from '../approvals/WeekApproval.vue';
import { formatDays } from '../common/format';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import PickField from '../fields/PickField.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import DayStepper from './DayStepper.vue';
import TimeHeader from './TimeHeader.vue';
import UnloggedCounters from './UnloggedCounters.vue';
import { useDayQuery } from './use-day-query';
import WeekAgenda from './WeekAgenda.vue';
import WeekGrid from './WeekGrid.vue';
import WorkTaskField from './WorkTaskField.vue';

const session = useSession();
const [week, person] = [useDayQuery('week', useHabits().today()), useQuery('person')];
const load = useLoad(
  () => {
    const query = { week: week.value, personId: person.value || undefined };
    return answer(api.GET('/timesheet', { params: { query } }));
  },
  week,
  person,
);
onTopic('time', load.reload);

const isOpen = computed(() => load.data?.person.id === session.me?.id && !load.data?.isLocked);
const added = ref<Api['WorkTask'][]>([]);

/** Added rows stay at the end when they get time, or they would move while one types. */
function withAdded(sheet: Api['Timesheet']): Api['Timesheet'] {
  if (!isOpen.value) return sheet;
  const none = { minutes: 0, notes: [], isOutOfPeriod: false, isUnattended: false };
  const last = added.value.map(
    (task) =>
      sheet.rows.find((row) => row.task?.id === task.id) ?? {
        task,
        canLog: true,
        cells: sheet.days.map(() => none),
      },
  );
  return { ...sheet, rows: [...sheet.rows.filter((row) => !last.includes(row)), ...last] };
}

function add(task: Api['WorkTask'] | null) {
  if (task) added.value = [...added.value.filter(({ id }) => id !== task.id), task];
}

async function findPeople(q: string) {
  const { items } = await answer(api.GET('/timesheet/people', { params: { query: { q } } }));
  return items.map(({ id, name }) => ({ value: id, label: name }));
}
</script>

<template>
  <div class="page">
    <TimeHeader :title="t('common.timesheet')" :day="week" :person="person"
      ><ExportButton list="timesheet" :query="{ week, personId: person || undefined }"
    /></TimeHeader>
    <UnloggedCounters />
    <LoadState v-slot="{ data }" :load="load">
      <div class="row">
        <DayStepper v-model="week" unit="week">{{
          formatDays(data.week, addDays(data.week, 6))
        }}</DayStepper>
        <PickField
          v-if="data.hasOthers"
          class="person"
          :label="t('common.person')"
          :find="findPeople"
          :known="[{ value: data.person.id, label: data.person.name }]"
          :model-value="[data.person.id]"
          single
          @update:model-value="([id]) => (person = id ?? '')"
        />
      </div>
      <WeekApproval
        :key="data.person.id + data.week"
        :person-id="data.person.id"
        :week="data.week"
        @changed="load.reload"
      />
      <div class="week">
        <div class="stack">
          <WeekGrid :sheet="withAdded(data)" :person="person" :reload="load.reload" />
          <template v-if="isOpen">
            <WorkTaskField
              class="add"
              :label="t('common.addATask')"
              :placeholder="t('common.addATask')"
              :model-value="null"
              @update:model-value="add"
            />
            <p class="small muted">
              {{ t('time.typeMSavedLeave') }}
            </p>
          </template>
        </div>
        <WeekAgenda :person-id="data.person.id" :week="data.week" />
      </div>
    </LoadState>
  </div>
</template>

<style scoped>
.person {
  width: 260px;
}
.add {
  max-width: 320px;
}
.week {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 240px;
  gap: var(--space-4);
  align-items: start;
}
@media (max-width: 1180px) {
  .week {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
