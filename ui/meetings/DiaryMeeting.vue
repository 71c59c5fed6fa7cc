<script setup lang="ts">
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
import PointText from './PointText.vue';
import { whenAndWhere } from './words';

defineProps<{ meeting: Api['DiaryMeeting'] }>();
</script>

<template>
  <article class="stack tight">
    <header class="row small">
      <span class="tag status-active">{{
        meeting.isPrivate ? t('meetings.privateMeeting') : t('common.meeting')
      }}</span>
      <RouterLink v-if="meeting.canOpen" :to="`/meetings/${meeting.id}`">{{
        meeting.title
      }}</RouterLink>
      <strong v-else>{{ meeting.title }}</strong>
      <span class="muted">{{ whenAndWhere(meeting) }}</span>
    </header>
    <template v-for="point in meeting.points" :key="point.id">
      <h3>{{ point.title }}</h3>
      <PointText :point="point" hide-task />
    </template>
  </article>
</template>
