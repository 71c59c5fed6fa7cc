<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import PagedList from '../common/PagedList.vue';
import PageHeader from '../common/PageHeader.vue';
import SelectField from '../fields/SelectField.vue';
import { usePages } from '../common/use-pages';
import { useQuery } from '../common/use-query';
import { onProjectChange } from '../live/store';
import SampleBanner from '../sample/SampleBanner.vue';
import StepCard from './StepCard.vue';

const VIEWS = [
  { value: 'mine', label: 'Waiting for me' },
  { value: 'all', label: 'Also those I manage or delegated' },
];

const show = useQuery('show', 'mine');
const steps = usePages((cursor) => {
  const query = { cursor, limit: 50, mine: String(show.value !== 'all') };
  return answer(api.GET('/steps', { params: { query } }));
}, show);
onProjectChange(steps.reload);
</script>

<template>
  <div class="page narrow">
    <PageHeader title="My steps">
      <SelectField v-model="show" label="Show" hide-label :options="VIEWS" />
    </PageHeader>
    <SampleBanner />
    <PagedList :pages="steps">
      <template #default="{ items }">
        <StepCard v-for="step in items" :key="step.id" :step="step" show-project />
      </template>
      <template #empty>
        <EmptyState title="Nothing waits for you">
          A step appears here as soon as a process comes to it. Meanwhile, see how the
          <RouterLink to="/projects">projects</RouterLink> stand.
        </EmptyState>
      </template>
    </PagedList>
  </div>
</template>
