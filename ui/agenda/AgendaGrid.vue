<script setup lang="ts">
import FullCalendar from '@fullcalendar/vue3';
import dayGrid from '@fullcalendar/vue3/daygrid';
import interaction from '@fullcalendar/vue3/interaction';
import '@fullcalendar/vue3/skeleton.css';
import classic from '@fullcalendar/vue3/themes/classic';
import '@fullcalendar/vue3/themes/classic/palette.css';
import '@fullcalendar/vue3/themes/classic/theme.css';
import timeGrid from '@fullcalendar/vue3/timegrid';
import { computed, onMounted, useTemplateRef } from 'vue';
import { addDays } from '../../engine/calendar/days';
import { byId } from '../../engine/collections';
import { counted, formatLocale } from '../common/format';
import { t } from '../locales/i18n';
import type { Entry } from './entries';
import { ownZone, timeOf, type Times } from './words';

const props = defineProps<{ view: 'day' | 'week' | 'month'; day: string; entries: Entry[] }>();
const emit = defineEmits<{
  opened: [entry: Entry];
  chosen: [times: Times];
  moved: [entry: Entry, times: Times];
}>();

const GRIDS = { day: 'timeGridDay', week: 'timeGridWeek', month: 'dayGridMonth' };
const HOUR_MS = 3_600_000;
const entries = computed(() => byId(props.entries));

function timesOf({
  allDay,
  startStr,
  endStr,
}: {
  allDay: boolean;
  startStr: string;
  endStr: string;
}): Times {
  if (allDay) return { allDay, start: startStr, end: endStr || addDays(startStr, 1) };
  const start = Date.parse(startStr);
  const end = endStr ? Date.parse(endStr) : start + HOUR_MS;
  return { allDay, start: new Date(start).toISOString(), end: new Date(end).toISOString() };
}

type Options = NonNullable<InstanceType<typeof FullCalendar>['$props']['options']>;

const settings: Options = {
  plugins: [classic, dayGrid, timeGrid, interaction],
  ...{ initialView: GRIDS[props.view], initialDate: props.day, timeZone: ownZone.value },
  ...{ locale: formatLocale.value ?? navigator.language, firstDay: 1, headerToolbar: false },
  ...{ height: '100%', scrollTime: '07:30', nowIndicator: true, fixedWeekCount: false },
  ...{ dayMaxEvents: props.view === 'month' || 4, eventDisplay: 'block', slotEventOverlap: false },
  ...{ selectable: true, defaultTimedEventDuration: '00:30', allDayText: t('agenda.allDay') },
  moreLinkText: (number) => t('agenda.numberMore', { number }),
  moreLinkHint: (number) => counted(number, 'agenda.showMoreEvents'),
  ...{ closeHint: t('common.close'), eventsHint: t('common.events') },
  ...{ eventColor: 'var(--status-tint)', eventContrastColor: 'var(--status)' },
  select(selection) {
    emit('chosen', timesOf(selection));
    selection.view.calendar.unselect();
  },
  eventClick({ event }) {
    const entry = entries.value.get(event.id);
    if (entry?.canOpen) emit('opened', entry);
  },
  // It goes back until the server has taken the change.
  eventChange({ event, revert }) {
    const [entry, times] = [entries.value.get(event.id), timesOf(event)];
    revert();
    if (entry) emit('moved', entry, times);
  },
};

const events = computed(() =>
  props.entries.map(({ id, title, allDay, start, end, look, canOpen, occurrence }) => ({
    ...{ id, title, allDay, start, end, className: `agenda-entry ${look}` },
    ...{ editable: !!occurrence?.canEdit, interactive: canOpen },
  })),
);

// So that the keyboard can scroll the hours when no event is there to take the focus.
const grid = useTemplateRef('grid');
onMounted(() => {
  for (const scroller of grid.value?.querySelectorAll<HTMLElement>('[style*="auto"]') ?? []) {
    const row = scroller.style.overflowY === 'auto' && scroller.querySelector('[role="row"]');
    if (row) row.setAttribute('tabindex', '0');
  }
});

function lineOf(id: string) {
  const { title = '', note = '', allDay = true, start = '' } = entries.value.get(id) ?? {};
  return { title, note, time: allDay ? '' : timeOf(start) };
}
</script>

<template>
  <div ref="grid" class="grid">
    <FullCalendar :options="{ ...settings, events }">
      <template #eventContent="{ event }">
        <div
          class="text"
          :class="{ line: view === 'month' || event.allDay }"
          :title="Object.values(lineOf(event.id)).filter(Boolean).join(' · ')"
        >
          <span v-if="view === 'month' && !event.allDay" class="wide-only"
            >{{ lineOf(event.id).time }}&nbsp;</span
          >
          <strong>{{ event.title }}</strong>
          <span v-if="view !== 'month' && !event.allDay"> {{ ` ${lineOf(event.id).time}` }}</span>
          <span v-if="lineOf(event.id).note"> · {{ lineOf(event.id).note }}</span>
        </div>
      </template>
    </FullCalendar>
  </div>
</template>

<style>
/* On the root, since what is dragged and the list of a full day are drawn outside the grid. */
:root:root {
  --fc-classic-primary: var(--accent);
  --fc-classic-highlight: color-mix(in srgb, var(--accent) 15%, transparent);
  --fc-classic-today: color-mix(in srgb, var(--accent) 6%, transparent);
  --fc-classic-now: var(--failed);
  --fc-classic-background: var(--page);
  --fc-classic-foreground: var(--text);
  --fc-classic-faint-foreground: var(--muted);
  --fc-classic-muted-foreground: var(--muted);
  --fc-classic-border: var(--line);
  --fc-classic-strong-border: var(--muted);
}
.agenda-entry.declined strong {
  text-decoration: line-through;
}
.agenda-entry.unanswered {
  border: 1px dashed var(--status);
}
</style>

<style scoped>
.grid {
  flex: 1;
  min-height: 0;
}
.text {
  max-height: 100%;
  padding: 1px var(--space-1);
  overflow: hidden;
  color: var(--status);
  font-size: 12px;
  line-height: 1.35;
}
.line {
  text-overflow: ellipsis;
  white-space: nowrap;
}
@media (max-width: 760px) {
  .grid {
    flex: none;
    height: 70dvh;
  }
}
</style>
