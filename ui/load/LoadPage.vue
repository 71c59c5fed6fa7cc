<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import CheckField from '../fields/CheckField.vue';
import SearchField from '../fields/SearchField.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';
import TaskPicker from '../tasks/TaskPicker.vue';
import DayTable from './DayTable.vue';
import { columnsOf } from './heat';
import HeatRow from './HeatRow.vue';
import LoadBreakdown from './LoadBreakdown.vue';
import LoadHeader from './LoadHeader.vue';
import PeriodBar from './PeriodBar.vue';
import { useChoice } from './use-choice';
import { usePeriod } from './use-period';

const SOURCES = {
  planned: t('common.plannedHours'),
  assignments: t('load.estimatesOfAssignments'),
  issues: t('load.estimatesOfIssues'),
};
const LEGEND = {
  light: t('load.upTo'),
  busy: t('load.up'),
  full: t('load.upToLabel'),
  over: t('load.tooMuchLabel'),
  away: t('common.away'),
};

const period = usePeriod([1, 2, 4, 13, 26], 4);
const [task, unit] = [useChoice('task'), useChoice('unit')];
const [q, without, opened] = [useQuery('q'), useQuery('without'), useQuery('person')];
const others = (some: string[]) => Object.keys(SOURCES).filter((each) => !some.includes(each));
const sources = computed({
  get: () => others(without.value.split(',')),
  set: (on) => (without.value = others(on).join()),
});

function counting() {
  const off = Object.fromEntries(others(sources.value).map((each) => [each, 'false']));
  return { from: period.from, to: period.to, ...off };
}
const who = () => ({ q: q.value, taskId: task.id, unitId: unit.id });
const people = usePages(
  async (cursor) => {
    const asked = counting();
    const query = { ...asked, ...who(), cursor, limit: 50 };
    const page = await answer(api.GET('/load', { params: { query } }));
    const columns = columnsOf(page.days);
    return { ...page, items: page.items.map((load) => ({ load, columns, asked })) };
  },
  ...[q, without, () => `${period.from} ${period.to} ${task.id} ${unit.id}`],
);
onProjectChange(people.reload);
</script>

<template>
  <div class="page wide">
    <LoadHeader :title="t('load.load')"
      ><ExportButton list="load" :query="{ ...counting(), ...who() }"
    /></LoadHeader>
    <PeriodBar :period="period" />
    <div class="fields">
      <SearchField v-model="q" :label="t('load.findAPerson')" />
      <TaskPicker
        v-model="task.ids"
        :label="t('load.onlyThoseTask')"
        :placeholder="t('load.anyTaskOrProject')"
        single
        clearable
        :known="task.known"
      />
      <PeoplePicker
        v-model="unit.ids"
        :label="t('load.onlyThoseDepartment')"
        :placeholder="t('load.anyCompanyOrDepartment')"
        view="units"
        single
        clearable
        :known="unit.known"
      />
    </div>
    <div class="row spaced" role="group" :aria-label="t('load.whatCounts')">
      <CheckField
        v-for="(label, source) in SOURCES"
        :key="source"
        v-model="sources"
        :value="source"
        :label="label"
      />
    </div>
    <PagedList :pages="people">
      <template #default="{ items }">
        <DayTable
          :label="t('load.hoursOfLoad')"
          :first="t('common.person')"
          :last="t('load.inAll')"
          :columns="items[0]?.columns ?? []"
        >
          <tbody v-for="{ load, columns, asked } in items" :key="load.id">
            <HeatRow :load="load" :columns="columns">
              <button
                type="button"
                :aria-expanded="opened === load.id"
                @click="opened = opened === load.id ? '' : load.id"
              >
                <span class="muted" aria-hidden="true">{{ opened === load.id ? '▾' : '▸' }}</span>
                {{ load.name }}
              </button>
            </HeatRow>
            <LoadBreakdown
              v-if="opened === load.id"
              :load="load"
              :columns="columns"
              :query="asked"
            />
          </tbody>
        </DayTable>
        <ul class="row spaced small muted">
          <li>{{ t('load.hoursLoadPressNameSeeWhat') }}</li>
          <li v-for="(words, heat) in LEGEND" :key="heat">
            <span class="swatch" :class="`heat-${heat}`" /> {{ words }}
          </li>
        </ul>
      </template>
      <template #empty>
        <EmptyState :title="t('load.nobodyFits')">
          {{ t('load.seeOwnLoadPeople') }}
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped>
.wide {
  max-width: none;
}
.spaced {
  column-gap: var(--space-4);
}
button {
  width: 100%;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  font-weight: 500;
  text-align: left;
  cursor: pointer;
}
.swatch {
  display: inline-block;
  width: 12px;
  height: 12px;
  border: 1px solid var(--line);
  vertical-align: -2px;
}
</style>
