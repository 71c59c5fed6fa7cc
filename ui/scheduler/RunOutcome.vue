<script setup lang="ts">
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';

const { run } = defineProps<{ run: Api['ScheduledRun'] }>();

const LATE_MS = 2 * 60_000;
const LOOKS = {
  waiting: ['Waiting', 'waiting'],
  running: ['Running', 'active'],
  done: ['Done', 'done'],
  failed: ['Failed', 'failed'],
  missed: ['Missed', 'skipped'],
};

const isLate = () => Date.parse(run.startedAt ?? run.dueAt) - Date.parse(run.dueAt) > LATE_MS;
</script>

<template>
  <div>
    <div class="row">
      <span class="tag" :class="`status-${LOOKS[run.state][1]}`">{{ LOOKS[run.state][0] }}</span>
      {{ formatInstant(run.startedAt ?? run.dueAt) }}
      <span v-if="run.isByHand" class="small muted">by hand</span>
      <span v-if="isLate()" class="small muted">due {{ formatInstant(run.dueAt) }}</span>
    </div>
    <RouterLink v-if="run.projectId" class="small" :to="`/projects/${run.projectId}`">{{
      run.result
    }}</RouterLink>
    <p v-else class="small typed" :class="run.state === 'failed' ? 'wrong' : 'muted'">
      {{ run.result }}
    </p>
  </div>
</template>

<style scoped>
.wrong {
  color: var(--failed);
}
</style>
