<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import RunOutcome from './RunOutcome.vue';

type Job = Api['ScheduledJob'];

const props = defineProps<{ title: string; jobs: Job[]; reload(): Promise<void> }>();
const action = useAction();

const runNow = ({ id }: Job) =>
  action.run(() => answer(api.POST('/scheduled-jobs/{id}/runs', byId(id))).then(props.reload));

function toggle({ id, isPaused }: Job) {
  const change = { ...byId(id), body: { isPaused: !isPaused } };
  return action.run(() => answer(api.PATCH('/scheduled-jobs/{id}', change)).then(props.reload));
}

const toggleWord = (job: Job) => (job.isPaused ? 'Resume' : 'Pause');
</script>

<template>
  <section class="stack tight">
    <h2>{{ title }}</h2>
    <ProblemNote :text="action.error" />
    <table class="table" :aria-label="title">
      <thead>
        <tr>
          <th>Job</th>
          <th class="next">Next run</th>
          <th class="last">Last run</th>
          <th class="buttons"><span class="hidden-label">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="job in jobs" :key="job.id">
          <td>
            <RouterLink :to="`/settings/scheduler/${job.id}`">{{ job.name }}</RouterLink>
            <p class="small muted wide-only">
              {{ job.purpose }}<template v-if="job.owner">, as {{ job.owner.name }}</template>
            </p>
          </td>
          <td>
            <span v-if="job.isPaused" class="tag status-suspended">Paused</span>
            <template v-else>{{ job.nextAt ? formatInstant(job.nextAt) : 'None' }}</template>
            <p class="small muted">{{ job.when }}</p>
          </td>
          <td>
            <RunOutcome v-if="job.lastRun" :run="job.lastRun" />
            <span v-else class="muted">None yet</span>
          </td>
          <td>
            <div class="row">
              <NButton
                size="tiny"
                :aria-label="`Run now: ${job.name}`"
                :disabled="job.lastRun?.endedAt === null"
                @click="runNow(job)"
                >Run now</NButton
              >
              <NButton
                v-if="job.canPause"
                size="tiny"
                :aria-label="`${toggleWord(job)}: ${job.name}`"
                @click="toggle(job)"
                >{{ toggleWord(job) }}</NButton
              >
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  table-layout: fixed;
}
td {
  vertical-align: top;
  overflow-wrap: anywhere;
}
@media not (max-width: 760px) {
  .next {
    width: 24%;
  }
  .last {
    width: 29%;
  }
  .buttons {
    width: 156px;
  }
}
</style>
