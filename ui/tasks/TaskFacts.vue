<script setup lang="ts">
import { computed } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { counted, formatDays, formatVariance } from '../common/format';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
import ProgressBar from './ProgressBar.vue';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const pinned = computed(() =>
  task.startIsMilestone
    ? task.endIsMilestone
      ? t('tasks.startEnd')
      : t('common.atItsStart')
    : task.endIsMilestone && t('tasks.atItsEnd'),
);
const baselines = computed(() =>
  task.baselines.filter((kept) => kept.startVariance || kept.endVariance),
);
</script>

<template>
  <ProgressBar v-if="task.status !== 'skipped'" :task="task" />
  <dl class="facts">
    <dt>{{ t('common.days') }}</dt>
    <dd>{{ formatDays(task.start, task.end) }}</dd>
    <dt>{{ t('tasks.duration') }}</dt>
    <dd>{{ counted(task.duration, 'tasks.numberWorkingDays') }}</dd>
    <template v-if="task.slack !== null">
      <dt>{{ t('tasks.slack') }}</dt>
      <dd>
        {{
          task.slack ? counted(task.slack, 'tasks.numberWorkingDays') : t('tasks.noneItIsCritical')
        }}
      </dd>
    </template>
    <template v-if="pinned">
      <dt>{{ t('common.milestone') }}</dt>
      <dd>
        {{ pinned }}
        <span v-if="task.atRisk" class="tag status-failed">{{ t('common.atRisk') }}</span>
      </dd>
    </template>
    <template v-for="kept in baselines" :key="kept.id">
      <dt>{{ shipped(kept.name) }}</dt>
      <dd>
        {{ formatDays(kept.start, kept.end) }}
        <span v-if="kept.endVariance" class="small muted"
          >({{ formatVariance(kept.endVariance) }})</span
        >
      </dd>
    </template>
    <template v-if="task.work.estimated || task.work.done">
      <dt>{{ t('common.work') }}</dt>
      <dd>
        {{
          task.work.estimated
            ? t('tasks.doneOfEstimatedHours', {
                done: writeEffort(task.work.done),
                estimated: writeEffort(task.work.estimated),
              })
            : t('tasks.doneHours', { done: writeEffort(task.work.done) })
        }}
      </dd>
    </template>
    <template v-if="task.type">
      <dt>{{ t('common.type') }}</dt>
      <dd>{{ task.type.name }}</dd>
    </template>
    <template v-if="task.relevance">
      <dt>{{ t('tasks.relevance') }}</dt>
      <dd>{{ task.relevance }}%</dd>
    </template>
    <template v-if="task.tags.length">
      <dt>{{ t('common.tags') }}</dt>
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
