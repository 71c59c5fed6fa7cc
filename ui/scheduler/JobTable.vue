<script setup lang="ts">
import { NButton } from 'naive-ui';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { t } from '../locales/i18n';
import { said, shipped } from '../locales/said';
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

const toggleWord = (job: Job) => (job.isPaused ? t('common.resume') : t('scheduler.pause'));
</script>

<template>
  <section class="stack tight">
    <h2>{{ title }}</h2>
    <ProblemNote :text="action.error" />
    <table class="table of-texts" :aria-label="title">
      <thead>
        <tr>
          <th>{{ t('scheduler.job') }}</th>
          <th class="next">{{ t('scheduler.nextRun') }}</th>
          <th class="last">{{ t('scheduler.lastRun') }}</th>
          <th class="buttons">
            <span class="hidden-label">{{ t('common.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="job in jobs" :key="job.id">
          <td>
            <RouterLink :to="`/settings/scheduler/${job.id}`">{{
              job.key ? shipped(job.name) : job.name
            }}</RouterLink>
            <p class="small muted wide-only">
              {{ said(job.purpose)
              }}<template v-if="job.owner"
                >, {{ t('scheduler.asOwner', { owner: job.owner.name }) }}</template
              >
            </p>
          </td>
          <td>
            <span v-if="job.isPaused" class="tag status-suspended">{{
              t('scheduler.paused')
            }}</span>
            <template v-else>{{
              job.nextAt ? formatInstant(job.nextAt) : t('common.noneLabel')
            }}</template>
            <p class="small muted">{{ said(job.when) }}</p>
          </td>
          <td>
            <RunOutcome v-if="job.lastRun" :run="job.lastRun" />
            <span v-else class="muted">{{ t('scheduler.noneYet') }}</span>
          </td>
          <td>
            <div class="row">
              <NButton
                size="tiny"
                :aria-label="t('scheduler.runNowJob', { job: job.name })"
                :disabled="job.lastRun?.endedAt === null"
                @click="runNow(job)"
                >{{ t('scheduler.runNow') }}</NButton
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
