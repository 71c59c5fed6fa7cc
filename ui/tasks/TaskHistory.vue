<script setup lang="ts">
import { answer, api } from '../api/client';
import type { Api, Status, Task } from '../api/types';
import { formatDay, formatInstant, statusWord } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { saidIfOwn } from '../locales/said';

const FIELDS = {
  code: t('common.code'),
  name: t('common.name'),
  progress: t('common.progress'),
  status: t('common.status'),
  pass: t('tasks.pass'),
  start: t('common.start'),
  end: t('common.end'),
  duration: t('common.workingDays'),
  startIsMilestone: t('tasks.startMilestoneLabel'),
  endIsMilestone: t('tasks.endMilestoneLabel'),
  atRisk: t('common.atRisk'),
};

const props = defineProps<{ task: Task }>();
const history = usePages((cursor) =>
  answer(
    api.GET('/tasks/{id}/history', {
      params: { path: { id: props.task.id }, query: { cursor, limit: 20 } },
    }),
  ),
);
onProjectChange(history.reload, () => props.task.projectId);

function inWords(field: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? t('tasks.yes') : t('tasks.no');
  if (field === 'status') return statusWord(value as Status);
  return field === 'start' || field === 'end' ? formatDay(String(value)) : String(value);
}

const linesOf = ({ before, after }: Api['HistoryEntry']) =>
  Object.entries(FIELDS)
    .filter(([field]) => field in after)
    .map(
      ([field, label]) =>
        `${label}: ${inWords(field, before[field])} → ${inWords(field, after[field])}`,
    );
</script>

<template>
  <PagedList :pages="history">
    <template #default="{ items }">
      <ol class="stack small">
        <li v-for="entry in items" :key="entry.id">
          <p class="muted">
            {{ formatInstant(entry.at) }}{{ entry.person ? `, ${entry.person}` : '' }}
          </p>
          <p v-if="entry.reason" class="typed">
            <em>{{ saidIfOwn(entry.reason) }}</em>
          </p>
          <p v-for="line in linesOf(entry)" :key="line">{{ line }}</p>
        </li>
      </ol>
    </template>
    <template #empty
      ><p class="muted">{{ t('tasks.nothingHasChangedYet') }}</p></template
    >
  </PagedList>
</template>
