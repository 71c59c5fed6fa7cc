<script setup lang="ts">
/** There can be a thousand, so it has no components or listeners. The board handles its events. */
import { SEVERITY_WORDS } from '../../../engine/issues/severities';
import { writeEffort } from '../../../engine/typed/effort';
import { formatDay } from '../../common/format';
import { type Issue, SEVERITY_TONES } from '../../issues/words';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import { type Group, GROUPINGS } from './columns';

defineProps<{ issue: Issue; group: Group; today: string }>();
</script>

<template>
  <li class="box" :data-issue="issue.id" :draggable="issue.can[GROUPINGS[group].needs]">
    <button
      v-if="issue.can[GROUPINGS[group].needs]"
      type="button"
      class="in-place muted"
      :aria-label="t('kanban.moveNumber', { number: issue.number })"
      :title="t('kanban.moveToAnotherColumn')"
    >
      ⇄
    </button>
    <a :href="`/issues/${issue.id}`" draggable="false"
      ><span class="muted">#{{ issue.number }}</span> {{ issue.title }}</a
    >
    <p class="row small muted">
      <span
        v-if="group !== 'severity' && issue.severity !== 'normal'"
        class="tag"
        :class="SEVERITY_TONES[issue.severity]"
        >{{ shipped(SEVERITY_WORDS[issue.severity]) }}</span
      >
      <span v-if="group !== 'status'">{{ shipped(issue.status) }}</span>
      <span v-if="group !== 'task' && issue.task">{{ issue.task.name }}</span>
      <strong v-if="group !== 'assignee' && issue.assignee">{{ issue.assignee.name }}</strong>
      <template v-if="!issue.closedAt">
        <span v-if="issue.remainingMinutes">{{ writeEffort(issue.remainingMinutes) }}</span>
        <span v-if="issue.due" :class="{ overdue: issue.due < today }"
          >{{ issue.due < today ? t('kanban.wasDue') : t('common.due') }}
          {{ formatDay(issue.due) }}</span
        >
      </template>
    </p>
  </li>
</template>

<style scoped>
li {
  margin-bottom: var(--space-2);
  padding: var(--space-2);
  background: var(--page);
  content-visibility: auto;
  contain-intrinsic-size: auto 56px;
}
li[draggable='true'] {
  cursor: grab;
}
li[data-drop='before'] {
  box-shadow: inset 0 3px var(--accent);
}
li[data-drop='after'] {
  box-shadow: inset 0 -3px var(--accent);
}
a {
  display: block;
  min-height: 24px;
  margin-right: 28px;
  color: var(--text);
}
button.in-place {
  float: right;
}
p {
  gap: 0 var(--space-2);
}
</style>
