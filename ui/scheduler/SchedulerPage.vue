<script setup lang="ts">
import { answer, api } from '../api/client';
import EmptyState from '../common/EmptyState.vue';
import LinkButton from '../common/LinkButton.vue';
import LoadState from '../common/LoadState.vue';
import { useLoad } from '../common/use-load';
import ExportButton from '../export/ExportButton.vue';
import { onTopic } from '../live/store';
import { t } from '../locales/i18n';
import SettingsHeader from '../settings/SettingsHeader.vue';
import JobTable from './JobTable.vue';

const jobs = useLoad(async () => {
  const { items } = await answer(api.GET('/scheduled-jobs'));
  return { own: items.filter((job) => !job.key), system: items.filter((job) => job.key) };
});
onTopic('scheduler', jobs.reload);
</script>

<template>
  <div class="page">
    <SettingsHeader :title="t('common.scheduler')">
      <ExportButton v-if="jobs.data" list="scheduled-jobs" size="medium" />
      <LinkButton v-if="jobs.data" to="/settings/scheduler/new" primary>{{
        t('scheduler.newJob')
      }}</LinkButton>
    </SettingsHeader>
    <LoadState v-slot="{ data }" :load="jobs">
      <JobTable
        v-if="data.own.length"
        :title="t('scheduler.scheduledProjects')"
        :jobs="data.own"
        :reload="jobs.reload"
      />
      <EmptyState v-else :title="t('scheduler.noProjectIsScheduled')">
        {{ t('scheduler.newJobStartsDefinition') }}
      </EmptyState>
      <JobTable :title="t('scheduler.systemJobs')" :jobs="data.system" :reload="jobs.reload" />
    </LoadState>
  </div>
</template>
