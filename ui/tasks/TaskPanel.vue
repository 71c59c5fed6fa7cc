<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Task, Tree } from '../api/types';
import { counted, formatDays, formatMinutes } from '../common/format';
import LoadState from '../common/LoadState.vue';
import StatusTag from '../common/StatusTag.vue';
import { useLoad } from '../common/use-load';
import { onProjectChange } from '../live/store';
import AddTaskForm from './AddTaskForm.vue';
import TaskAssignments from './TaskAssignments.vue';
import TaskDependencies from './TaskDependencies.vue';
import TaskForm from './TaskForm.vue';
import TaskHistory from './TaskHistory.vue';
import TaskPasses from './TaskPasses.vue';
import TaskStatusButtons from './TaskStatusButtons.vue';

const props = defineProps<{ task: Task; tree: Tree; hideDescription?: boolean }>();

const detail = useLoad(() => answer(api.GET('/tasks/{id}', byId(props.task.id))));
onProjectChange(detail.reload, props.task.projectId);
const isEditing = ref(false);
const showsHistory = ref(false);
const milestones = computed(() =>
  [props.task.startIsMilestone && 'start', props.task.endIsMilestone && 'end']
    .filter(Boolean)
    .join(' and '),
);
</script>

<template>
  <section class="card stack" aria-label="Task">
    <header class="row">
      <h2 class="grow">
        <span class="muted">{{ task.code }}</span> {{ task.name }}
      </h2>
      <StatusTag :status="task.status" />
    </header>
    <LoadState v-slot="{ data }" :load="detail">
      <TaskForm v-if="isEditing" :task="task" @closed="isEditing = false" />
      <template v-else>
        <p v-if="data.description && !hideDescription" class="typed muted">
          {{ data.description }}
        </p>
        <dl>
          <dt>Days</dt>
          <dd>{{ formatDays(task.start, task.end) }}</dd>
          <dt>Duration</dt>
          <dd>{{ counted(task.duration, 'working day') }}</dd>
          <template v-if="milestones">
            <dt>Milestone</dt>
            <dd>
              At its {{ milestones }}
              <span v-if="task.atRisk" class="tag status-failed">At risk</span>
            </dd>
          </template>
          <template v-if="data.estimateMinutes">
            <dt>Estimate</dt>
            <dd>{{ formatMinutes(data.estimateMinutes) }} hours</dd>
          </template>
        </dl>
        <TaskStatusButtons v-if="data.can.edit" :task="data" :tree="tree">
          <NButton size="small" @click="isEditing = true">Edit</NButton>
        </TaskStatusButtons>
      </template>
      <TaskPasses v-if="task.kind !== 'task' && task.parentId" :task="task" />
      <details v-if="data.can.add" :open="task.kind === 'task' && !task.parentId">
        <summary>{{ task.parentId ? 'Add a sub-task' : 'Add a task' }}</summary>
        <AddTaskForm :parent="task" />
      </details>
      <TaskAssignments :task="data" :tree="tree" />
      <TaskDependencies v-if="task.parentId" :task="data" :tree="tree" />
      <details @toggle="showsHistory = true">
        <summary>Log of changes</summary>
        <TaskHistory v-if="showsHistory" :task="task" />
      </details>
    </LoadState>
  </section>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 var(--space-3);
}
dt {
  color: var(--muted);
}
</style>
