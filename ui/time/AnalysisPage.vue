<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { type Grouping, GROUPINGS } from '../../engine/worklogs/groupings';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LoadState from '../common/LoadState.vue';
import PagedList from '../common/PagedList.vue';
import { useLoad } from '../common/use-load';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import DayField from '../fields/DayField.vue';
import SearchField from '../fields/SearchField.vue';
import SelectField from '../fields/SelectField.vue';
import FilterBar from '../filters/FilterBar.vue';
import { whereIn } from '../filters/use-examples';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import BulkDialog, { type Verb } from './BulkDialog.vue';
import ClassField from './ClassField.vue';
import FilterField from './FilterField.vue';
import TimeHeader from './TimeHeader.vue';
import WorkTable from './WorkTable.vue';
import WorkTotals from './WorkTotals.vue';

const VERBS: Verb[] = ['move', 'redate', 'classify'];
const BY = [
  { value: '', label: t('time.nothing') },
  ...GROUPINGS.map((value) => ({
    value,
    label: t(`groupings.${value}`),
  })),
];
const CLASSES = [
  { value: '', label: t('common.any') },
  { value: 'none', label: t('time.noClass') },
];
const PERIODS = [
  { value: '', label: t('common.any') },
  { value: 'true', label: t('time.outOfPeriod') },
  { value: 'false', label: t('time.withinPeriod') },
];

const monthStart = `${useHabits().today().slice(0, 8)}01`;
const [since, to, where] = [useQuery('from', monthStart), useQuery('to'), useQuery('where')];
// An example for the day takes the place of this month.
const from = computed({
  get: () => (since.value === monthStart && whereIn(where.value).examples.day ? '' : since.value),
  set: (day) => (since.value = day),
});
const [person, task, classId] = [useQuery('person'), useQuery('task'), useQuery('class')];
const [outOfPeriod, q] = [useQuery('outOfPeriod'), useQuery('q')];
const [groupBy, thenBy] = [useQuery('groupBy', 'project'), useQuery('thenBy')];

const filter = computed(() => {
  const all = { from, to, personId: person, taskId: task, classId, outOfPeriod, q, where };
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, { value }]) => (value ? [[name, value]] : [])),
  );
});
const groupings = computed(() =>
  GROUPINGS.filter((each) => each === groupBy.value).concat(
    GROUPINGS.filter((each) => each === thenBy.value && each !== groupBy.value),
  ),
);
const grouped = ([groupBy, thenBy]: Grouping[]) => ({
  ...filter.value,
  ...(groupBy && { groupBy }),
  ...(thenBy && { thenBy }),
});

const totals = useLoad(
  async () => {
    const by = groupings.value;
    const sums = await answer(api.GET('/worklogs/totals', { params: { query: grouped(by) } }));
    return { by, sums };
  },
  filter,
  groupings,
);
const worklogs = usePages(
  (cursor) => answer(api.GET('/worklogs', { params: { query: { ...filter.value, cursor } } })),
  filter,
);
const reload = () => Promise.all([totals.reload(), worklogs.reload()]);
onTopic('time', reload);

const [picked, verb] = [ref<string[]>([]), ref<Verb>()];
// What is out of sight must not be changed along with the rest.
watch(
  () => new Set(worklogs.data?.items.map(({ id }) => id)),
  (shown) => (picked.value = picked.value.filter((id) => shown.has(id))),
);
</script>

<template>
  <div class="page">
    <TimeHeader :title="t('time.analysisOfWork')" />
    <div class="fields">
      <DayField
        :label="t('common.from')"
        :model-value="from || null"
        @update:model-value="from = $event ?? ''"
      />
      <DayField
        :label="t('common.to')"
        :model-value="to || null"
        @update:model-value="to = $event ?? ''"
      />
      <FilterField
        v-model="person"
        :label="t('time.personOrDepartment')"
        among="people"
        :placeholder="t('common.anybody')"
      />
      <FilterField
        v-model="task"
        :label="t('time.projectOrTask')"
        among="tasks"
        :placeholder="t('common.any')"
      />
    </div>
    <div class="fields bottom">
      <ClassField v-model="classId" :first="CLASSES" />
      <SelectField v-model="outOfPeriod" :label="t('time.tasksPeriod')" :options="PERIODS" />
      <SelectField v-model="groupBy" :label="t('time.groupBy')" :options="BY" />
      <SelectField v-model="thenBy" :label="t('time.thenBy')" :options="BY" />
      <SearchField v-model="q" :label="t('time.findInNotes')" />
    </div>
    <FilterBar list="worklogs" />
    <LoadState v-slot="{ data }" :load="totals">
      <template v-if="data.sums.total.count">
        <WorkTotals :totals="data.sums" :groupings="data.by" />
        <div class="row">
          <ExportButton
            v-if="data.by.length"
            list="work-totals"
            :query="grouped(data.by)"
            :label="t('exports.totals')"
          />
          <ExportButton list="worklogs" :query="filter" :label="t('exports.worklogs')" />
        </div>
      </template>
    </LoadState>
    <PagedList :pages="worklogs">
      <template #default="{ items }">
        <div class="row">
          <h2 class="grow">{{ t('common.worklogs') }}</h2>
          <span class="small muted" role="status">{{
            t('time.numberPicked', { number: picked.length })
          }}</span>
          <NButton
            v-for="each in VERBS"
            :key="each"
            size="small"
            :disabled="!picked.length"
            @click="verb = each"
            >{{ t(`bulk.${each}`) }}…</NButton
          >
        </div>
        <WorkTable v-model:picked="picked" :items="items" @changed="reload" />
      </template>
      <template #empty>
        <EmptyState :title="t('time.noWorkFits')">{{
          t('time.widenPeriodClearFilter')
        }}</EmptyState>
      </template>
    </PagedList>
    <BulkDialog
      v-if="verb"
      :verb="verb"
      :ids="picked"
      @changed="reload"
      @closed="verb = undefined"
    />
  </div>
</template>
