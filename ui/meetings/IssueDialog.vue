<script setup lang="ts">
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { t } from '../locales/i18n';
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
  <DialogForm
    :title="t('meetings.makeAnIssueOf', { title: point.title })"
    :confirm="t('meetings.makeTheIssue')"
    :send="send"
  >
    <TaskPicker
      v-model="taskIds"
      :label="t('common.task')"
      :known="task ? [{ value: task.id, label: task.name }] : []"
      single
      :clearable="!task"
      show-label
    />
    <p class="muted">
      {{ t('meetings.minutesBecomeDescription') }}
      {{ taskIds.length ? t('meetings.allWhoReadTasks') : t('meetings.withoutTaskDoOwn') }}
    </p>
  </DialogForm>
</template>
