<script setup lang="ts">
import PageHeader from '../common/PageHeader.vue';
import { t } from '../locales/i18n';

defineProps<{ title: string }>();
</script>

<template>
  <PageHeader :title="title"><slot /></PageHeader>
  <div class="tabs">
    <RouterLink to="/talk">{{ t('talk.news') }}</RouterLink>
    <RouterLink to="/talk/messages">{{ t('common.messages') }}</RouterLink>
    <RouterLink to="/talk/sticky-notes">{{ t('talk.stickyNotes') }}</RouterLink>
    <RouterLink to="/talk/boards">{{ t('common.boards') }}</RouterLink>
  </div>
</template>
