<script setup lang="ts">
import { t } from '../locales/i18n';

defineProps<{ id: string; canChange?: boolean; hasDetails?: boolean; processId?: string | null }>();
</script>

<template>
  <div class="tabs">
    <RouterLink :to="`/projects/${id}`">{{ t('common.plan') }}</RouterLink>
    <RouterLink v-if="canChange" :to="`/projects/${id}/edit`">{{
      t('projects.editTheTree')
    }}</RouterLink>
    <RouterLink v-if="hasDetails" :to="`/tasks/${id}`">{{ t('common.details') }}</RouterLink>
    <template v-if="processId">
      <RouterLink :to="`/instances/${processId}`">{{ t('common.process') }}</RouterLink>
      <RouterLink :to="`/instances/${processId}/replay`">{{ t('projects.replay') }}</RouterLink>
    </template>
  </div>
</template>
