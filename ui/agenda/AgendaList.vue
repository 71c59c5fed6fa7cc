<script setup lang="ts">
import { computed } from 'vue';
import { addDays, laterDay } from '../../engine/calendar/days';
import { groupBy } from '../../engine/collections';
import EmptyState from '../common/EmptyState.vue';
import { formatDay, formatWeekday } from '../common/format';
import { t } from '../locales/i18n';
import type { Entry } from './entries';
import { ownDayOf, timeOf, whenInWords } from './words';

const { entries, from } = defineProps<{ entries: Entry[]; from: string }>();
const emit = defineEmits<{ opened: [entry: Entry] }>();

const dayOf = ({ allDay, start }: Entry) => laterDay(from, allDay ? start : ownDayOf(start));
const order = (entry: Entry) => `${dayOf(entry)} ${entry.allDay ? '' : entry.start}`;
const days = computed(() =>
  groupBy(
    [...entries].sort((a, b) => (order(a) < order(b) ? -1 : 1)),
    dayOf,
  ),
);

function timesOf(entry: Entry): string {
  const { allDay, start, end } = entry;
  if (allDay) return addDays(start, 1) === end ? t('agenda.allDay') : whenInWords(entry);
  if (ownDayOf(start) !== ownDayOf(end)) return whenInWords(entry);
  return start === end ? timeOf(start) : `${timeOf(start)} – ${timeOf(end)}`;
}
</script>

<template>
  <EmptyState v-if="!days.size" :title="t('agenda.nothingInTheseDays')">{{
    t('agenda.addEventImportCalendar')
  }}</EmptyState>
  <div v-else class="list stack">
    <section v-for="[day, items] in days" :key="day" class="stack tight">
      <h3>{{ formatWeekday(day) }} {{ formatDay(day) }}</h3>
      <div v-for="entry in items" :key="entry.id" class="entry" :class="entry.look">
        <span class="muted">{{ timesOf(entry) }}</span>
        <span>
          <button v-if="entry.canOpen" class="as-link" type="button" @click="emit('opened', entry)">
            {{ entry.title }}
          </button>
          <template v-else>{{ entry.title }}</template>
          <span v-if="entry.note" class="small muted"> · {{ entry.note }}</span>
        </span>
      </div>
    </section>
  </div>
</template>

<style scoped>
.list {
  overflow: auto;
}
h3 {
  border-bottom: 1px solid var(--line);
}
.entry {
  display: grid;
  grid-template-columns: minmax(0, min(150px, 34%)) minmax(0, 1fr);
  gap: var(--space-2);
  padding-left: var(--space-2);
  border-left: 3px solid var(--status);
  overflow-wrap: anywhere;
}
.declined button {
  text-decoration: line-through;
}
</style>
