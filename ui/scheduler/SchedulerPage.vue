<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import PageHeader from '../common/PageHeader.vue';
import { useLoad } from '../common/use-load';
import { onTopic } from '../live/store';
import JobTable from './JobTable.vue';

const jobs = useLoad(async () => {
  const { items } = await answer(api.GET('/scheduled-jobs'));
  return { own: items.filter((job) => !job.key), system: items.filter((job) => job.key) };
});
onTopic('scheduler', jobs.reload);
</script>

<template>
  <div class="page">
    <div class="stack tight">
      <RouterLink class="small" to="/settings">Settings</RouterLink>
      <PageHeader title="Scheduler">
        <LinkButton v-if="jobs.data" to="/settings/scheduler/new" primary>New job</LinkButton>
      </PageHeader>
    </div>
    <LoadState v-slot="{ data }" :load="jobs">
      <JobTable
        v-if="data.own.length"
        title="Scheduled projects"
        :jobs="data.own"
        :reload="jobs.reload"
      />
      <EmptyState v-else title="No project is scheduled">
        A new job starts a definition or copies a template, once or again and again.
      </EmptyState>
      <JobTable title="System jobs" :jobs="data.system" :reload="jobs.reload" />
    </LoadState>
  </div>
</template>
