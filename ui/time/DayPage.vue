<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDay, formatWeekday } from '../common/format';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { onTopic } from '../live/store';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import DayStepper from './DayStepper.vue';
import SuggestionList from './SuggestionList.vue';
import TimeHeader from './TimeHeader.vue';
import UnloggedCounters from './UnloggedCounters.vue';
import { useCounting } from './use-counting';
import { useDayQuery } from './use-day-query';
import WorkDialog, { type Work } from './WorkDialog.vue';
import WorkTable from './WorkTable.vue';
import WorkTaskField from './WorkTaskField.vue';

const [session, habits, counting] = [useSession(), useHabits(), useCounting()];
const [day, person] = [useDayQuery('day', habits.today()), useQuery('person')];

async function read(day: string, personId = session.me?.id) {
  const isOwn = personId === session.me?.id;
  const query = { from: day, to: day, personId, limit: 1000 };
  const [sheet, work, touched] = await Promise.all([
    answer(api.GET('/timesheet', { params: { query: { week: day, personId } } })),
    answer(api.GET('/worklogs', { params: { query } })),
    isOwn ? answer(api.GET('/work-suggestions', { params: { query: { day } } })) : undefined,
  ]);
  const { logged = 0, expected = 0 } = sheet.days.find((each) => each.day === day) ?? {};
  return { sheet, isOwn, logged, expected, work: work.items.reverse(), touched: touched?.items };
}
const load = useLoad(() => read(day.value, person.value || undefined), day, person);
onTopic('time', load.reload);
const isOpen = computed(() => load.data?.isOwn && !load.data.sheet.isLocked);

const isAdding = ref(false);
const add = (work: Work) =>
  answer(api.POST('/worklogs', { body: { items: [work] } })).then(load.reload);
</script>

<template>
  <div class="page">
    <TimeHeader
      :title="load.data?.isOwn === false ? `Day of ${load.data.sheet.person.name}` : 'My day'"
      :day="day"
      :person="person"
    />
    <UnloggedCounters />
    <div class="row">
      <DayStepper v-model="day" unit="day"
        >{{ formatWeekday(day) }} {{ formatDay(day) }}</DayStepper
      >
      <template v-if="isOpen">
        <WorkTaskField
          v-if="day === habits.today()"
          class="start"
          label="Start a counter on"
          placeholder="Start a counter on…"
          :model-value="null"
          @update:model-value="(task) => task && counting.start(task.id)"
        />
        <NButton type="primary" @click="isAdding = true">Log work</NButton>
      </template>
    </div>
    <LoadState v-slot="{ data }" :load="load">
      <p>
        <strong>{{ writeEffort(data.logged) }}</strong> logged
        <template v-if="data.expected">of {{ writeEffort(data.expected) }} expected</template>
      </p>
      <p v-if="data.sheet.isLocked" class="muted">
        This week is submitted or approved, and can’t be changed.
      </p>
      <WorkTable v-if="data.work.length" :items="data.work" @changed="load.reload" />
      <EmptyState v-else title="No work is logged on this day">
        <template v-if="isOpen">Press Log work, or fill in the week’s grid.</template>
      </EmptyState>
      <section
        v-if="isOpen && data.touched?.some(({ isLogged }) => !isLogged)"
        class="card stack"
        aria-label="Suggestions"
      >
        <h2>You also touched these</h2>
        <SuggestionList :items="data.touched" is-fixed @logged="load.reload" />
      </section>
    </LoadState>
    <WorkDialog
      v-if="isAdding"
      title="Log work"
      :work="{ day }"
      :send="add"
      @closed="isAdding = false"
    />
  </div>
</template>

<style scoped>
.start {
  width: 230px;
}
</style>
