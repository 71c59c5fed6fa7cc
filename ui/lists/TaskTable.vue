<script setup lang="ts">
import { computed } from 'vue';
import type { Api } from '../api/types';
import { formatDay, formatInstant } from '../common/format';
import StatusTag from '../common/StatusTag.vue';
import { t } from '../locales/i18n';
import { inPlan } from '../projects/addresses';
import { useHabits } from '../session/habits';
import type { Sort } from './views';

const props = defineProps<{
  tasks: Api['ListedTask'][];
  sort: Sort;
  descending: boolean;
  view: string;
}>();
const emit = defineEmits<{ sort: [by: Sort] }>();
const habits = useHabits();

const columns = computed((): { label: string; by?: Sort; wide?: boolean }[] => [
  { label: t('common.code'), by: 'code', wide: true },
  { label: t('common.name'), by: 'name' },
  { label: t('common.project'), wide: true },
  { label: t('common.status'), by: 'status' },
  { label: t('common.progress'), wide: true },
  { label: t('common.start'), by: 'start', wide: true },
  { label: t('common.end'), by: 'end' },
  props.view === 'closed'
    ? { label: t('common.closed'), by: 'closedAt', wide: true }
    : { label: t('common.milestone'), by: 'milestone', wide: true },
]);
const orderOf = (by?: Sort) =>
  by === props.sort ? (props.descending ? 'descending' : 'ascending') : undefined;
const isOverdue = (task: Api['ListedTask']) => !task.closedAt && task.end < habits.today();
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th
          v-for="{ label, by, wide } in columns"
          :key="label"
          :class="{ 'wide-only': wide }"
          :aria-sort="orderOf(by)"
        >
          <button v-if="by" type="button" @click="emit('sort', by)">{{ label }}</button>
          <template v-else>{{ label }}</template>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="task in tasks" :key="task.id">
        <td class="wide-only muted">{{ task.code }}</td>
        <td>
          <RouterLink :to="task.parentId ? `/tasks/${task.id}` : inPlan(task)">{{
            task.name
          }}</RouterLink>
          <p v-if="task.parentId" class="narrow-only small muted">{{ task.projectName }}</p>
        </td>
        <td class="wide-only">
          <RouterLink v-if="task.parentId && task.projectName" class="muted" :to="inPlan(task)">{{
            task.projectName
          }}</RouterLink>
        </td>
        <td><StatusTag :status="task.status" /></td>
        <td class="wide-only">{{ task.progress }}%</td>
        <td class="wide-only tight">{{ formatDay(task.start) }}</td>
        <td
          class="tight"
          :class="{ overdue: isOverdue(task) }"
          :title="isOverdue(task) ? t('common.overdue') : undefined"
        >
          {{ formatDay(task.end) }}
        </td>
        <td class="wide-only tight">
          <template v-if="view === 'closed'">{{
            task.closedAt && formatInstant(task.closedAt)
          }}</template>
          <template v-else-if="task.milestone">
            {{ formatDay(task.milestone) }}
            <span v-if="task.atRisk" class="tag status-failed">{{ t('common.atRisk') }}</span>
          </template>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
button {
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
[aria-sort] {
  color: var(--text);
}
[aria-sort='ascending'] button::after {
  content: ' ↑' / '';
}
[aria-sort='descending'] button::after {
  content: ' ↓' / '';
}
</style>
