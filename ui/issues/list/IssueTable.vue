<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../locales/i18n';
import { shipped } from '../../locales/said';
import IssueChoice from '../fields/IssueChoice.vue';
import IssueValue from '../fields/IssueValue.vue';
import IssueMenu from '../IssueMenu.vue';
import type { Issue } from '../words';
import { useOrdering } from './use-ordering';

const props = defineProps<{
  issues: Issue[];
  /** They are in their manual order, which can be changed. */
  isOrdered: boolean;
  /** The task that goes without saying. */
  taskId?: string;
  /** It has little room. */
  compact?: boolean;
}>();
const selected = defineModel<string[]>('selected', { required: true });
const { drag, step, start, over, drop, end } = useOrdering(() => props.issues);

const selectable = computed(() => props.issues.filter(({ can }) => can.work).map(({ id }) => id));
const areAllSelected = computed({
  get: () => selectable.value.every((id) => selected.value.includes(id)),
  set: (all) => (selected.value = all ? selectable.value : []),
});
const stepsFor = (index: number) =>
  props.isOrdered
    ? { [t('issues.menuUp')]: step(index, -1), [t('issues.menuDown')]: step(index, 1) }
    : {};
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th v-if="selectable.length" class="tight">
          <input
            v-model="areAllSelected"
            type="checkbox"
            :aria-label="t('issues.selectAllShown')"
          />
          <span class="hidden-label">{{ t('issues.selected') }}</span>
        </th>
        <th class="title">{{ t('issues.issue') }}</th>
        <th class="wide-only">{{ t('common.severity') }}</th>
        <th>{{ t('common.status') }}</th>
        <th class="wide-only">{{ t('common.assignee') }}</th>
        <th v-if="!compact" class="wide-only">{{ t('common.due') }}</th>
        <th v-if="!compact" class="wide-only">{{ t('issues.remaining') }}</th>
        <th>
          <span class="hidden-label">{{ t('common.more') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(issue, index) in issues"
        :key="issue.id"
        :class="drag.overId === issue.id && (drag.isAfter ? 'after' : 'before')"
        @dragover="over($event, issue)"
        @drop="drop($event, issue)"
      >
        <td v-if="selectable.length" class="tight">
          <input
            v-if="issue.can.work"
            v-model="selected"
            type="checkbox"
            :value="issue.id"
            :aria-label="t('issues.selectNumber', { number: issue.number })"
          />
          <span
            v-if="isOrdered && issue.can.edit"
            class="grip wide-only"
            role="button"
            tabindex="0"
            draggable="true"
            :aria-label="t('issues.reorderNumber', { number: issue.number })"
            :title="t('issues.dragOrPressOr')"
            @dragstart="start($event, issue)"
            @dragend="end"
            @keydown.up.prevent="step(index, -1)?.()"
            @keydown.down.prevent="step(index, 1)?.()"
          />
        </td>
        <td class="title">
          <IssueValue :issue="issue" field="title">
            <RouterLink :to="`/issues/${issue.id}`"
              ><span class="muted">#{{ issue.number }}</span> {{ issue.title }}</RouterLink
            >
          </IssueValue>
          <div class="about row small muted">
            <span v-if="!issue.task">{{ t('issues.toDo') }}</span>
            <span v-else-if="issue.task.id !== taskId">{{ issue.task.name }}</span>
            <span v-if="issue.type">{{ shipped(issue.type.name) }}</span>
            <span v-if="issue.outsider">{{ t('common.fromOutside') }}</span>
            <RouterLink
              v-for="tag in issue.tags"
              :key="tag"
              class="tag"
              :to="{ path: '/issues', query: { tag } }"
              >{{ tag }}</RouterLink
            >
          </div>
          <div class="narrow-only small">
            <IssueChoice :issue="issue" field="severity" /> {{ issue.assignee?.name }}
          </div>
        </td>
        <td class="wide-only"><IssueChoice :issue="issue" field="severity" /></td>
        <td><IssueChoice :issue="issue" field="statusId" /></td>
        <td class="person wide-only"><IssueValue :issue="issue" field="assigneeId" /></td>
        <template v-if="!compact">
          <td class="wide-only tight"><IssueValue :issue="issue" field="due" /></td>
          <td class="wide-only">
            <IssueValue v-if="!issue.closedAt" :issue="issue" field="remainingMinutes" />
          </td>
        </template>
        <td>
          <IssueMenu
            class="in-place"
            :aria-label="t('issues.moreForNumber', { number: issue.number })"
            :issue="issue"
            :more="stepsFor(index)"
            >⋯</IssueMenu
          >
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table th,
.table td {
  padding: var(--space-1);
}
.table th:not(.title, .tight) {
  padding-left: var(--space-2);
}
.title {
  width: 100%;
  overflow-wrap: anywhere;
}
.person {
  min-width: 130px;
}
.about {
  gap: 0 var(--space-2);
}
.about .tag {
  white-space: normal;
}
input {
  vertical-align: middle;
}
.grip {
  display: inline-block;
  width: 24px;
  color: var(--muted);
  text-align: center;
  cursor: grab;
}
.grip::before {
  content: '⠿';
}
.before td {
  box-shadow: inset 0 2px var(--accent);
}
.after td {
  box-shadow: inset 0 -2px var(--accent);
}
@media (hover: hover) {
  tr:not(:hover, :focus-within) :deep(.pencil) {
    opacity: 0;
  }
}
</style>
