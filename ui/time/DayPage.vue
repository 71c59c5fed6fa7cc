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
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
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
      :title="
        load.data?.isOwn === false
          ? t('time.dayOfPerson', { person: load.data.sheet.person.name })
          : t('time.myDay')
      "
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
          :label="t('time.startACounterOn')"
          :placeholder="t('time.startCounter')"
          :model-value="null"
          @update:model-value="(task) => task && counting.start(task.id)"
        />
        <NButton type="primary" @click="isAdding = true">{{ t('common.logWork') }}</NButton>
      </template>
    </div>
    <LoadState v-slot="{ data }" :load="load">
      <p>
        <RichText message="time.loggedLogged">
          <template #logged
            ><strong>{{ writeEffort(data.logged) }}</strong></template
          >
        </RichText>
        <template v-if="data.expected">{{
          ` ${t('time.ofExpectedExpected', { expected: writeEffort(data.expected) })}`
        }}</template>
      </p>
      <p v-if="data.sheet.isLocked" class="muted">
        {{ t('time.weekSubmittedApprovedCant') }}
      </p>
      <WorkTable v-if="data.work.length" :items="data.work" @changed="load.reload" />
      <EmptyState v-else :title="t('time.noWorkLoggedDay')">
        <template v-if="isOpen">{{ t('time.pressLogWorkFill') }}</template>
      </EmptyState>
      <section
        v-if="isOpen && data.touched?.some(({ isLogged }) => !isLogged)"
        class="card stack"
        :aria-label="t('time.suggestions')"
      >
        <h2>{{ t('time.youAlsoTouchedThese') }}</h2>
        <SuggestionList :items="data.touched" is-fixed @logged="load.reload" />
      </section>
    </LoadState>
    <WorkDialog
      v-if="isAdding"
      :title="t('common.logWork')"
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
