<script setup lang="ts">
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { formatInstant } from '../common/format';
import PagedList from '../common/PagedList.vue';
import { usePages } from '../common/use-pages';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { formatMoney } from './money';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const path = { id: props.task.id };
const changes = usePages((cursor) =>
  answer(api.GET('/tasks/{id}/costs/history', { params: { path, query: { cursor, limit: 20 } } })),
);
onProjectChange(changes.reload, () => props.task.projectId);

function inWords({ description, before, after }: Api['CostChange']): string {
  const what = description === null ? t('common.budget') : `“${description}”`;
  if (before === after) return t('costs.dayDescriptionChanged', { what });
  const [was, now] = [before, after].map((amount) =>
    amount ? formatMoney(amount) : t('common.noneInline'),
  );
  return `${what}: ${was} → ${now}`;
}
</script>

<template>
  <PagedList :pages="changes">
    <template #default="{ items }">
      <ol class="stack small">
        <li v-for="change in items" :key="change.id">
          <p class="muted">
            {{ formatInstant(change.at) }}{{ change.person ? `, ${change.person}` : '' }}
          </p>
          <p>{{ inWords(change) }}</p>
        </li>
      </ol>
    </template>
    <template #empty
      ><p class="muted">{{ t('costs.nothingHasChangedYet') }}</p></template
    >
  </PagedList>
</template>
