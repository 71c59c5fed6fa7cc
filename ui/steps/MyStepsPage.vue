<script setup lang="ts">
import { NButton } from 'naive-ui';
import { defineAsyncComponent, onBeforeUnmount, ref, watchEffect } from 'vue';
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import SetUpBanner from '../dashboards/SetUpBanner.vue';
import SelectField from '../fields/SelectField.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import NothingFits from '../filters/NothingFits.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import RichText from '../locales/RichText.vue';
import SampleBanner from '../sample/SampleBanner.vue';
import StickyNotes from '../talk/StickyNotes.vue';
import StepCard from './StepCard.vue';

const ExportButton = defineAsyncComponent(() => import('../export/ExportButton.vue'));
const FilterBar = defineAsyncComponent(() => import('../filters/FilterBar.vue'));

const views = () => [
  { value: 'mine', label: t('steps.mine') },
  { value: 'all', label: t('steps.all') },
];

const REFRESH_MS = 60_000;

const [show, where] = [useQuery('show', 'mine'), useQuery('where')];
const asked = () => ({ mine: String(show.value !== 'all'), where: where.value || undefined });
const steps = usePages(
  (cursor) => {
    const query = { ...asked(), cursor, limit: 50 };
    return answer(api.GET('/steps', { params: { query } }));
  },
  show,
  where,
);
onProjectChange(steps.reload);

// This is the first screen, so only those who use filters load them.
const showsFilters = ref(false);
const saved = useLoad(() => answer(api.GET('/filters', { params: { query: { list: 'steps' } } })));
watchEffect(() => {
  if (where.value || saved.data?.items.some(({ isDefault }) => isDefault))
    showsFilters.value = true;
});

// Absences begin and end with no change to a project, and deputies hear of no project they can't see.
const refreshing = setInterval(() => document.hidden || steps.reload(), REFRESH_MS);
onBeforeUnmount(() => clearInterval(refreshing));
</script>

<template>
  <div class="page narrow">
    <PageHeader :title="t('shell.steps')">
      <SelectField v-model="show" :label="t('steps.show')" hide-label :options="views()" />
      <NButton v-if="!showsFilters" @click="showsFilters = true">{{
        t('examples.filterAndExport')
      }}</NButton>
    </PageHeader>
    <SampleBanner />
    <SetUpBanner />
    <StickyNotes :limit="4" />
    <FilterBar v-if="showsFilters" list="steps"
      ><ExportButton list="steps" :query="asked()"
    /></FilterBar>
    <PagedList :pages="steps">
      <template #default="{ items }">
        <StepCard v-for="step in items" :key="step.id" :step="step" show-project />
      </template>
      <template #empty>
        <NothingFits v-if="where" />
        <EmptyState v-else :title="t('steps.empty')">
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
