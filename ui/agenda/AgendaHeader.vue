<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div class="tabs">
    <RouterLink to="/agenda">{{ t('common.agenda') }}</RouterLink>
    <RouterLink to="/meetings">{{ t('common.minutes') }}</RouterLink>
    <RouterLink to="/agenda/calendars">{{ t('agenda.importAndSubscribe') }}</RouterLink>
  </div>
</template>
