<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';

/** The week and the day keep to the `day` and `person` that are shown. */
defineProps<{ title: string; day?: string; person?: string }>();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div class="tabs">
    <RouterLink :to="{ path: '/time', query: { week: day, person: person || undefined } }">{{
      t('common.week')
    }}</RouterLink>
    <RouterLink :to="{ path: '/time/day', query: { day, person: person || undefined } }">{{
      t('common.day')
    }}</RouterLink>
    <RouterLink to="/time/commits">{{ t('time.fromCommits') }}</RouterLink>
    <RouterLink to="/time/missing">{{ t('time.missingTime') }}</RouterLink>
    <RouterLink to="/time/analysis">{{ t('common.analysis') }}</RouterLink>
  </div>
</template>
