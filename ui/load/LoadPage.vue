<script setup lang="ts">
import { computed } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import CheckField from '../fields/CheckField.vue';
import SearchField from '../fields/SearchField.vue';
import { onProjectChange } from '../live/store';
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
  planned: 'Planned hours',
  assignments: 'Estimates of assignments',
  issues: 'Estimates of issues',
};
const LEGEND = {
  light: 'Up to 40%',
  busy: 'Up to 80%',
  full: 'Up to 100%',
  over: 'Too much',
  away: 'Away',
};

const period = usePeriod([1, 2, 4, 13, 26], 4);
const [task, unit] = [useChoice('task'), useChoice('unit')];
const [q, without, opened] = [useQuery('q'), useQuery('without'), useQuery('person')];
const others = (some: string[]) => Object.keys(SOURCES).filter((each) => !some.includes(each));
const sources = computed({
  get: () => others(without.value.split(',')),
  set: (on) => (without.value = others(on).join()),
});

const people = usePages(
  async (cursor) => {
    const off = Object.fromEntries(others(sources.value).map((each) => [each, 'false']));
    const asked = { from: period.from, to: period.to, ...off };
    const who = { q: q.value, taskId: task.id, unitId: unit.id, cursor, limit: 50 };
    const page = await answer(api.GET('/load', { params: { query: { ...asked, ...who } } }));
    const columns = columnsOf(page.days);
    return { ...page, items: page.items.map((load) => ({ load, columns, asked })) };
  },
  ...[q, without, () => `${period.from} ${period.to} ${task.id} ${unit.id}`],
);
onProjectChange(people.reload);
</script>

<template>
  <div class="page wide">
    <LoadHeader title="Load" />
    <PeriodBar :period="period" />
    <div class="fields">
      <SearchField v-model="q" label="Find a person" />
      <TaskPicker
        v-model="task.ids"
        label="Only those on a task"
        placeholder="Any task or project"
        single
        clearable
        :known="task.known"
      />
      <PeoplePicker
        v-model="unit.ids"
        label="Only those in a department"
        placeholder="Any company or department"
        view="units"
        single
        clearable
        :known="unit.known"
      />
    </div>
    <div class="row spaced" role="group" aria-label="What counts">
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
          label="Hours of load"
          first="Person"
          last="In all"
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
          <li>Hours of load. Press a name to see what they are for.</li>
          <li v-for="(words, heat) in LEGEND" :key="heat">
            <span class="swatch" :class="`heat-${heat}`" /> {{ words }}
          </li>
        </ul>
      </template>
      <template #empty>
        <EmptyState title="Nobody fits">
          You see your own load, and that of the people whose work you plan. Try fewer filters.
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
