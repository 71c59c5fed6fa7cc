<script setup lang="ts">
import { addDays, mondayOf } from '../../engine/calendar/days';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import { formatDay, formatWeekday } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import ExportButton from '../export/ExportButton.vue';
import DayField from '../fields/DayField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import FilterField from './FilterField.vue';
import TimeHeader from './TimeHeader.vue';
import { useDayQuery } from './use-day-query';
import { unlessNone } from './words';

const today = useHabits().today();
const [from, to] = [useDayQuery('from', addDays(mondayOf(today), -7)), useDayQuery('to', today)];
const person = useQuery('person');
const people = usePages(
  (cursor) => {
    const query = { from: from.value, to: to.value, personId: person.value || undefined, cursor };
    return answer(api.GET('/missing-time', { params: { query } }));
  },
  from,
  to,
  person,
);
</script>

<template>
  <div class="page">
    <TimeHeader :title="t('time.missingTime')"
      ><ExportButton list="missing-time" :query="{ from, to, personId: person || undefined }"
    /></TimeHeader>
    <div class="fields">
      <DayField v-model="from" :label="t('common.from')" />
      <DayField v-model="to" :label="t('common.to')" />
      <FilterField
        v-model="person"
        :label="t('time.personOrDepartment')"
        among="people"
        :placeholder="t('time.allThatYouOversee')"
      />
    </div>
    <PagedList :pages="people">
      <template #default="{ items }">
        <div class="sideways">
          <table class="table pinned" :aria-label="t('time.missingTime')">
            <thead>
              <tr>
                <th class="wide">{{ t('common.person') }}</th>
                <th class="figure">{{ t('time.missing') }}</th>
                <th class="figure">{{ t('common.logged') }}</th>
                <th class="figure">{{ t('time.expected') }}</th>
                <th
                  v-for="{ day } in items[0]?.days"
                  :key="day"
                  class="day"
                  :title="formatDay(day)"
                >
                  {{ formatWeekday(day) }}<br />{{ Number(day.slice(8)) }}
                </th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="{ id, name, days, ...sums } in items" :key="id">
                <th scope="row">
                  <RouterLink :to="`/time?week=${from}&person=${id}`">{{ name }}</RouterLink>
                </th>
                <td class="figure">
                  <strong>{{ unlessNone(sums.missing) || t('common.noneLabel') }}</strong>
                </td>
                <td class="figure">{{ writeEffort(sums.logged) }}</td>
                <td class="figure">{{ writeEffort(sums.expected) }}</td>
                <td
                  v-for="{ day, off, expected, logged } in days"
                  :key="day"
                  class="day small"
                  :class="{ off }"
                >
                  <RouterLink
                    v-if="logged < expected"
                    class="tag status-failed"
                    :to="`/time/day?day=${day}&person=${id}`"
                    >{{ writeEffort(expected - logged) }}</RouterLink
                  >
                  <span v-else class="muted">{{
                    off === 'absence' ? t('common.away') : expected ? '✓' : ''
                  }}</span>
                </td>
              </tr>
            </tbody>
          </table>
        </div>
        <p class="small muted">
          {{ t('time.eachDayShowsWhat') }}
        </p>
      </template>
      <template #empty>
        <EmptyState :title="t('common.nobodyHere')">{{ t('time.seeOwnTimePeople') }}</EmptyState>
      </template>
    </PagedList>
  </div>
</template>

<style scoped src="./tables.css" />
<style scoped>
.table .day {
  min-width: 44px;
  padding: 2px;
  text-align: center;
}
</style>
