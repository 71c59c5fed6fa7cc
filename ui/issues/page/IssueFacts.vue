<script setup lang="ts">
import { writeEffort } from '../../../engine/typed/effort';
import type { Api } from '../../api/types';
import { formatInstant } from '../../common/format';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import IssueChoice from '../fields/IssueChoice.vue';
import IssueValue from '../fields/IssueValue.vue';
import IssueWriter from './IssueWriter.vue';

defineProps<{ issue: Api['IssueDetail'] }>();
</script>

<template>
  <dl class="facts">
    <dt>{{ t('common.status') }}</dt>
    <dd><IssueChoice :issue="issue" field="statusId" /></dd>
    <dt>{{ t('common.severity') }}</dt>
    <dd><IssueChoice :issue="issue" field="severity" /></dd>
    <template v-if="issue.type">
      <dt>{{ t('common.type') }}</dt>
      <dd class="fixed">{{ shipped(issue.type.name) }}</dd>
    </template>
    <template v-if="issue.task">
      <dt>{{ t('common.assignee') }}</dt>
      <dd><IssueValue :issue="issue" field="assigneeId" /></dd>
      <dt>{{ t('issues.requester') }}</dt>
      <dd class="fixed">
        <IssueWriter :person="issue.requester" :outsider="issue.outsider" otherwise="–" />
      </dd>
    </template>
    <dt>{{ t('common.due') }}</dt>
    <dd><IssueValue :issue="issue" field="due" /></dd>
    <dt>{{ t('common.estimate') }}</dt>
    <dd><IssueValue :issue="issue" field="estimateMinutes" /></dd>
    <template v-if="!issue.closedAt">
      <dt>{{ t('issues.remaining') }}</dt>
      <dd><IssueValue :issue="issue" field="remainingMinutes" /></dd>
    </template>
    <template v-if="issue.loggedMinutes">
      <dt>{{ t('common.logged') }}</dt>
      <dd class="fixed">{{ writeEffort(issue.loggedMinutes) }}</dd>
    </template>
    <template v-if="issue.tags.length">
      <dt>{{ t('common.tags') }}</dt>
      <dd class="fixed row">
        <RouterLink
          v-for="tag in issue.tags"
          :key="tag"
          class="tag"
          :to="{ path: '/issues', query: { tag, view: issue.task ? undefined : 'todos' } }"
          >{{ tag }}</RouterLink
        >
      </dd>
    </template>
    <dt>{{ t('common.added') }}</dt>
    <dd class="fixed">{{ formatInstant(issue.createdAt) }}</dd>
    <template v-if="issue.closedAt">
      <dt>{{ t('common.closed') }}</dt>
      <dd class="fixed">{{ formatInstant(issue.closedAt) }}</dd>
    </template>
  </dl>
</template>

<style scoped>
.fixed {
  padding-left: var(--space-1);
}
</style>
