<script setup lang="ts">
import type { Api } from '../api/types';
import MarkdownText from '../common/MarkdownText.vue';
import { t } from '../locales/i18n';

defineProps<{ point: Api['MeetingPoint']; hideTask?: boolean }>();
</script>

<template>
  <div v-if="point.speaker || point.hasIssue || (point.task && !hideTask)" class="row small muted">
    <span v-if="point.speaker">{{
      t('meetings.speakerSpeaker', { speaker: point.speaker.name })
    }}</span>
    <span v-if="point.task && !hideTask"
      >{{ t('meetings.task') }}
      <RouterLink :to="`/tasks/${point.task.id}`">{{ point.task.name }}</RouterLink></span
    >
    <RouterLink v-if="point.issue" :to="`/issues/${point.issue.id}`">{{
      t('meetings.issueNumber', { number: point.issue.number })
    }}</RouterLink>
    <span v-else-if="point.hasIssue">{{ t('meetings.becomeIssue') }}</span>
  </div>
  <MarkdownText v-if="point.minutes" :text="point.minutes" />
</template>

<style scoped>
.row {
  column-gap: var(--space-4);
}
a {
  text-decoration: underline;
}
</style>
