<script setup lang="ts">
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import { t } from '../locales/i18n';
import { said } from '../locales/said';

const { run } = defineProps<{ run: Api['ScheduledRun'] }>();

const LATE_MS = 2 * 60_000;
const LOOKS = {
  waiting: [t('common.waiting'), 'waiting'],
  running: [t('common.running'), 'active'],
  done: [t('common.done'), 'done'],
  failed: [t('common.failed'), 'failed'],
  missed: [t('scheduler.missed'), 'skipped'],
};

const isLate = () => Date.parse(run.startedAt ?? run.dueAt) - Date.parse(run.dueAt) > LATE_MS;
</script>

<template>
  <div>
    <div class="row">
      <span class="tag" :class="`status-${LOOKS[run.state][1]}`">{{ LOOKS[run.state][0] }}</span>
      {{ formatInstant(run.startedAt ?? run.dueAt) }}
      <span v-if="run.isByHand" class="small muted">{{ t('scheduler.byHand') }}</span>
      <span v-if="isLate()" class="small muted">{{
        t('scheduler.dueTime', { time: formatInstant(run.dueAt) })
      }}</span>
    </div>
    <RouterLink v-if="run.projectId" class="small" :to="`/projects/${run.projectId}`">{{
      said(run.result ?? '')
    }}</RouterLink>
    <p v-else class="small typed" :class="run.state === 'failed' ? 'wrong' : 'muted'">
      {{ said(run.result ?? '') }}
    </p>
  </div>
</template>

<style scoped>
.wrong {
  color: var(--failed);
}
</style>
