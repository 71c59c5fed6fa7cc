<script setup lang="ts">
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import TaskPicker from '../tasks/TaskPicker.vue';

const { point } = defineProps<{ point: Api['MeetingPoint'] }>();
const emit = defineEmits<{ saved: [] }>();
const { task } = point;
const taskIds = ref(task ? [task.id] : []);

async function send() {
  await answer(
    api.POST('/meeting-points/{id}/issue', {
      ...byId(point.id),
      body: { taskId: taskIds.value[0] },
    }),
  );
  emit('saved');
}
</script>

<template>
  <DialogForm :title="`Make an issue of “${point.title}”`" confirm="Make the issue" :send="send">
    <TaskPicker
      v-model="taskIds"
      label="Task"
      :known="task ? [{ value: task.id, label: task.name }] : []"
      single
      :clearable="!task"
      show-label
    />
    <p class="muted">
      The minutes become its description.
      {{
        taskIds.length
          ? 'All who read the task’s issues will see it.'
          : 'Without a task, it is a to-do of your own.'
      }}
    </p>
  </DialogForm>
</template>
