<script setup lang="ts">
import { computed } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { counted, formatDays, formatVariance } from '../common/format';
import ProgressBar from './ProgressBar.vue';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const pinned = computed(() =>
  [task.startIsMilestone && 'start', task.endIsMilestone && 'end'].filter(Boolean).join(' and '),
);
const baselines = computed(() =>
  task.baselines.filter((kept) => kept.startVariance || kept.endVariance),
);
</script>

<template>
  <ProgressBar v-if="task.status !== 'skipped'" :task="task" />
  <dl>
    <dt>Days</dt>
    <dd>{{ formatDays(task.start, task.end) }}</dd>
    <dt>Duration</dt>
    <dd>{{ counted(task.duration, 'working day') }}</dd>
    <template v-if="task.slack !== null">
      <dt>Slack</dt>
      <dd>{{ task.slack ? counted(task.slack, 'working day') : 'None: it is critical' }}</dd>
    </template>
    <template v-if="pinned">
      <dt>Milestone</dt>
      <dd>At its {{ pinned }} <span v-if="task.atRisk" class="tag status-failed">At risk</span></dd>
    </template>
    <template v-for="kept in baselines" :key="kept.id">
      <dt>{{ kept.name }}</dt>
      <dd>
        {{ formatDays(kept.start, kept.end) }}
        <span v-if="kept.endVariance" class="small muted"
          >({{ formatVariance(kept.endVariance) }})</span
        >
      </dd>
    </template>
    <template v-if="task.work.estimated || task.work.done">
      <dt>Work</dt>
      <dd>
        {{ writeEffort(task.work.done)
        }}{{ task.work.estimated ? ` of ${writeEffort(task.work.estimated)}` : '' }} hours
      </dd>
    </template>
    <template v-if="task.type">
      <dt>Type</dt>
      <dd>{{ task.type.name }}</dd>
    </template>
    <template v-if="task.relevance">
      <dt>Relevance</dt>
      <dd>{{ task.relevance }}%</dd>
    </template>
    <template v-if="task.tags.length">
      <dt>Tags</dt>
      <dd class="row">
        <RouterLink
          v-for="tag in task.tags"
          :key="tag"
          class="tag"
          :to="{ path: '/tasks', query: { view: 'all', tag } }"
          >{{ tag }}</RouterLink
        >
      </dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(40%) 1fr;
  gap: 0 var(--space-3);
}
dt {
  color: var(--muted);
}
.tag {
  white-space: normal;
}
</style>
