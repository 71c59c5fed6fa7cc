<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import SelectField from '../fields/SelectField.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import SampleBanner from '../sample/SampleBanner.vue';
import StickyNotes from '../talk/StickyNotes.vue';
import StepCard from './StepCard.vue';

const views = () => [
  { value: 'mine', label: t('steps.mine') },
  { value: 'all', label: t('steps.all') },
];

const REFRESH_MS = 60_000;

const show = useQuery('show', 'mine');
const steps = usePages((cursor) => {
  const query = { cursor, limit: 50, mine: String(show.value !== 'all') };
  return answer(api.GET('/steps', { params: { query } }));
}, show);
onProjectChange(steps.reload);
// Absences begin and end with no change to a project, and deputies hear of no project they can't see.
const refreshing = setInterval(() => document.hidden || steps.reload(), REFRESH_MS);
onBeforeUnmount(() => clearInterval(refreshing));
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('shell.steps')">
      <SelectField v-model="show" :label="t('steps.show')" hide-label :options="views()" />
    </PageHeader>
    <SampleBanner />
    <StickyNotes :limit="4" />
    <PagedList :pages="steps">
      <template #default="{ items }">
        <StepCard v-for="step in items" :key="step.id" :step="step" show-project />
      </template>
      <template #empty>
        <EmptyState :title="t('steps.empty')">
          <RichText message="steps.emptyHint"
            ><template #projects
              ><RouterLink to="/projects">{{ t('steps.projects') }}</RouterLink></template
            ></RichText
          >
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
