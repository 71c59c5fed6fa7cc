<script setup lang="ts">
import { computed } from 'vue';
import { groupBy } from '../../engine/collections';
import { answer, api } from '../api/client';
import { formatInstant, formatShortDays, formatWeekday } from '../common/format';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { onProjectChange } from '../live/store';

const KINDS = {
  deadline: { word: 'Due', look: 'status-suspended' },
  milestone: { word: 'Milestone', look: 'status-active' },
  absence: { word: 'Away', look: 'status-waiting' },
};

const props = defineProps<{ personId: string; week: string }>();
const agenda = useLoad(
  () => answer(api.GET('/timesheet/agenda', { params: { query: { ...props } } })),
  () => `${props.personId} ${props.week}`,
);
onProjectChange(agenda.reload);
const days = computed(() => groupBy(agenda.data?.items ?? [], ({ day }) => day));
</script>

<template>
  <section class="card stack" aria-label="Agenda">
    <h2>Agenda</h2>
    <LoadState :load="agenda">
      <p v-if="!days.size" class="muted">No milestones, deadlines or absences this week.</p>
      <div v-for="[day, items] in days" :key="day" class="stack tight">
        <h3 class="small muted">{{ formatWeekday(day) }} {{ formatShortDays(day, day) }}</h3>
        <div v-for="(item, at) in items" :key="at">
          <div class="row">
            <span class="tag" :class="KINDS[item.kind].look">{{ KINDS[item.kind].word }}</span>
            <RouterLink v-if="item.taskId" class="grow" :to="`/tasks/${item.taskId}`">{{
              item.title
            }}</RouterLink>
            <span v-else class="grow">{{ item.title }}</span>
          </div>
          <p class="small muted">
            {{ [item.project, item.at && formatInstant(item.at)].filter(Boolean).join(' · ') }}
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
