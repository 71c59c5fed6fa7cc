<script setup lang="ts">
import { writeEffort } from '../../../engine/typed/effort';
import type { Api } from '../../api/types';
import { formatInstant } from '../../common/format';
import IssueChoice from '../fields/IssueChoice.vue';
import IssueValue from '../fields/IssueValue.vue';
import IssueWriter from './IssueWriter.vue';

defineProps<{ issue: Api['IssueDetail'] }>();
</script>

<template>
  <dl>
    <dt>Status</dt>
    <dd><IssueChoice :issue="issue" field="statusId" /></dd>
    <dt>Severity</dt>
    <dd><IssueChoice :issue="issue" field="severity" /></dd>
    <template v-if="issue.type">
      <dt>Type</dt>
      <dd class="fixed">{{ issue.type.name }}</dd>
    </template>
    <template v-if="issue.task">
      <dt>Assignee</dt>
      <dd><IssueValue :issue="issue" field="assigneeId" /></dd>
      <dt>Requester</dt>
      <dd class="fixed">
        <IssueWriter :person="issue.requester" :outsider="issue.outsider" otherwise="–" />
      </dd>
    </template>
    <dt>Due</dt>
    <dd><IssueValue :issue="issue" field="due" /></dd>
    <dt>Estimate</dt>
    <dd><IssueValue :issue="issue" field="estimateMinutes" /></dd>
    <template v-if="!issue.closedAt">
      <dt>Remaining</dt>
      <dd><IssueValue :issue="issue" field="remainingMinutes" /></dd>
    </template>
    <template v-if="issue.loggedMinutes">
      <dt>Logged</dt>
      <dd class="fixed">{{ writeEffort(issue.loggedMinutes) }}</dd>
    </template>
    <template v-if="issue.tags.length">
      <dt>Tags</dt>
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
    <dt>Added</dt>
    <dd class="fixed">{{ formatInstant(issue.createdAt) }}</dd>
    <template v-if="issue.closedAt">
      <dt>Closed</dt>
      <dd class="fixed">{{ formatInstant(issue.closedAt) }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: var(--space-1) var(--space-3);
  align-items: baseline;
}
dt {
  color: var(--muted);
}
.fixed {
  padding-left: var(--space-1);
}
.tag {
  white-space: normal;
}
</style>
