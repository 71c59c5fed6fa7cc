<script setup lang="ts">
/** On a step's card: what is being asked for. */
import { addDays } from '../../engine/calendar/days';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api, byId } from '../api/client';
import { formatWeekday } from '../common/format';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import { termsInWords } from './words';

const { id } = defineProps<{ id: string }>();
const load = useLoad(() => answer(api.GET('/approvals/{id}', byId(id))));

const DAYS = [0, 1, 2, 3, 4, 5, 6];
const hours = (minutes: (number | undefined)[]) => {
  const sum = minutes.reduce<number>((total, each = 0) => total + each, 0);
  return sum ? writeEffort(sum) : '';
};
</script>

<template>
  <LoadState v-slot="{ data }" :load="load">
    <div v-if="data.week" class="scrolls" tabindex="0" role="group" :aria-label="t('common.hours')">
      <table class="table small">
        <thead>
          <tr>
            <th>
              <RouterLink :to="`/time?week=${data.week}&person=${data.requester?.id}`">{{
                t('common.timesheet')
              }}</RouterLink>
            </th>
            <th v-for="at in DAYS" :key="at">{{ formatWeekday(addDays(data.week, at)) }}</th>
            <th>{{ t('common.total') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ task, minutes } in data.work" :key="task?.id">
            <td :class="{ muted: !task }">{{ task?.name ?? t('approvals.tasksMayNotRead') }}</td>
            <td v-for="at in DAYS" :key="at">{{ hours([minutes[at]]) }}</td>
            <td>{{ hours(minutes) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <td>{{ t('common.total') }}</td>
            <td v-for="at in DAYS" :key="at">
              {{ hours(data.work.map((row) => row.minutes[at])) }}
            </td>
            <td>{{ hours(data.work.flatMap((row) => row.minutes)) }}</td>
          </tr>
        </tfoot>
      </table>
    </div>
    <div v-else class="stack tight">
      <p>
        <RichText message="approvals.requesterAsksForLink">
          <template #requester>{{ data.requester?.name }}</template>
          <template #link
            ><RouterLink :to="`/tasks/${data.task?.id}`">{{
              data.task?.name
            }}</RouterLink></template
          >
        </RichText>
      </p>
      <p v-for="line in termsInWords(data)" :key="line">
        <strong>{{ line }}</strong>
      </p>
      <p v-if="data.kind === 'budget' && !data.amount" class="muted">
        {{ t('approvals.mayNotSeeTasks') }}
      </p>
    </div>
    <p v-if="data.reason" class="quote">{{ data.reason }}</p>
  </LoadState>
</template>

<style scoped>
.scrolls {
  overflow-x: auto;
}
tfoot {
  font-weight: 600;
}
</style>
