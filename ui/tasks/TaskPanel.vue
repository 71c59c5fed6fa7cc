<script setup lang="ts">
import { NButton } from 'naive-ui';
import { defineAsyncComponent } from 'vue';
import type { Task } from '../api/types';
import BranchMenu from '../branches/BranchMenu.vue';
import LoadState from '../common/LoadState.vue';
import StatusTag from '../common/StatusTag.vue';
import { t } from '../locales/i18n';
import AddTaskForm from './AddTaskForm.vue';
import { useTask } from './task-actions';
import TaskAssignments from './TaskAssignments.vue';
import TaskDependencies from './TaskDependencies.vue';
import TaskFacts from './TaskFacts.vue';
import TaskForm from './TaskForm.vue';
import TaskPasses from './TaskPasses.vue';
import TaskStatusButtons from './TaskStatusButtons.vue';
import { useEditing } from './use-editing';

const MarkdownText = defineAsyncComponent(() => import('../common/MarkdownText.vue'));

const props = defineProps<{ task: Task; hideDescription?: boolean }>();
const detail = useTask(props.task.id);
const { isEditing, editButton } = useEditing();
const startsOpen = props.task.kind === 'task' && !props.task.parentId;
</script>

<template>
  <section class="card stack" :aria-label="t('common.task')">
    <header class="row">
      <h2 class="grow">
        <span class="muted">{{ task.code }}</span> {{ task.name }}
      </h2>
      <StatusTag :status="task.status" />
    </header>
    <LoadState v-slot="{ data }" :load="detail">
      <TaskForm v-if="isEditing" :task="data" @closed="isEditing = false" />
      <template v-else>
        <MarkdownText
          v-if="data.description && !hideDescription"
          class="muted"
          :text="data.description"
        />
        <TaskFacts :task="data" />
        <RouterLink :to="`/tasks/${task.id}`">{{ t('tasks.detailsDiaryAndLog') }}</RouterLink>
        <TaskStatusButtons :task="data">
          <NButton v-if="data.can.edit" ref="editButton" size="small" @click="isEditing = true">{{
            t('common.edit')
          }}</NButton>
          <template #more><BranchMenu :task="data" /></template>
        </TaskStatusButtons>
      </template>
      <TaskPasses v-if="task.kind !== 'process' && (task.elementId || task.pass)" :task="task" />
      <details v-if="data.can.add" :open="startsOpen">
        <summary>{{ task.parentId ? t('tasks.addASubTask') : t('common.addATask') }}</summary>
        <AddTaskForm :parent="data" />
      </details>
      <TaskAssignments :task="data" />
      <TaskDependencies v-if="task.parentId" :task="data" />
    </LoadState>
  </section>
</template>
