<script setup lang="ts">
import { computed } from 'vue';
import { addDays, laterDay } from '../../engine/calendar/days';
import { groupBy } from '../../engine/collections';
import { readOccurrences } from '../agenda/read-agenda';
import { ownDayOf, whenInWords } from '../agenda/words';
import { answer, api, ApiProblem } from '../api/client';
import { formatInstant, formatShortDays, formatWeekday } from '../common/format';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { onProjectChange, onTopic } from '../live/store';
import { t } from '../locales/i18n';

const KINDS = {
  event: { word: t('common.event'), look: 'status-done' },
  deadline: { word: t('common.due'), look: 'status-suspended' },
  milestone: { word: t('common.milestone'), look: 'status-active' },
  absence: { word: t('common.away'), look: 'status-waiting' },
};

const props = defineProps<{ personId: string; week: string }>();

async function readDates() {
  const { items } = await answer(api.GET('/timesheet/agenda', { params: { query: { ...props } } }));
  return items.map(({ kind, day, title, taskId, project, at }) => ({
    ...{ kind, day, title, path: taskId && `/tasks/${taskId}` },
    notes: [project, at && formatInstant(at)],
  }));
}

/** One may read a timesheet and yet not that person's agenda. */
async function readEvents() {
  const { personId, week: from } = props;
  const { items } = await readOccurrences({ personId, from, to: addDays(from, 7) }).catch(
    (error: unknown) => {
      if (error instanceof ApiProblem && error.problem.code === 'forbidden') return { items: [] };
      throw error;
    },
  );
  return items
    .filter((event) => event.answer !== 'declined')
    .map((event) => {
      const { title, eventId, occurrence, allDay, start } = event;
      const day = laterDay(from, allDay ? start : ownDayOf(start));
      const path = eventId && `/agenda?day=${day}&event=${eventId}&occurrence=${occurrence}`;
      return { kind: 'event' as const, day, title, path, notes: [whenInWords(event), event.place] };
    });
}

const agenda = useLoad(
  async () =>
    (await Promise.all([readDates(), readEvents()]))
      .flat()
      .sort((a, b) => a.day.localeCompare(b.day)),
  () => `${props.personId} ${props.week}`,
);
onProjectChange(agenda.reload);
onTopic('agenda', agenda.reload);
const days = computed(() => groupBy(agenda.data ?? [], ({ day }) => day));
</script>

<template>
  <section class="card stack" :aria-label="t('common.agenda')">
    <h2>{{ t('common.agenda') }}</h2>
    <LoadState :load="agenda">
      <p v-if="!days.size" class="muted">{{ t('time.noEventsMilestonesDeadlines') }}</p>
      <div v-for="[day, items] in days" :key="day" class="stack tight">
        <h3 class="small muted">{{ formatWeekday(day) }} {{ formatShortDays(day, day) }}</h3>
        <div v-for="(item, at) in items" :key="at">
          <div class="row">
            <span class="tag" :class="KINDS[item.kind].look">{{ KINDS[item.kind].word }}</span>
            <RouterLink v-if="item.path" class="grow" :to="item.path">{{ item.title }}</RouterLink>
            <span v-else class="grow">{{ item.title }}</span>
          </div>
          <p class="small muted">
            {{ item.notes.filter(Boolean).join(' · ') }}
          </p>
        </div>
      </div>
    </LoadState>
  </section>
</template>

<style scoped>
section {
  overflow-wrap: anywhere;
}
</style>
