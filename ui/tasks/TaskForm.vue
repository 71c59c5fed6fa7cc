<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import type { Task } from '../api/types';
import CheckField from '../common/CheckField.vue';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../common/TextField.vue';
import { editTask, type TaskEdit, useTaskAction } from './task-actions';

const props = defineProps<{ task: Task }>();
const emit = defineEmits<{ closed: [] }>();

const { action, change } = useTaskAction(props.task);
const { id, name, start, end, duration, startIsMilestone, endIsMilestone } = props.task;
const opened = {
  name,
  start,
  end,
  duration: String(duration),
  startIsMilestone,
  endIsMilestone,
  reason: '',
};
const form = reactive({ ...opened });

async function save() {
  // Only what was changed is sent: the rest of start, duration and end follows from it.
  const changed = Object.entries(form).filter(
    ([field, value]) => value !== opened[field as keyof typeof opened],
  );
  const edit: TaskEdit = Object.fromEntries(changed);
  await editTask(id, { ...edit, duration: edit.duration && Number(edit.duration) });
  emit('closed');
}
</script>

<template>
  <form class="stack" aria-label="Edit the task" @submit.prevent="change(save)">
    <TextField v-model="form.name" label="Name" :maxlength="200" required />
    <div class="fields">
      <TextField v-model="form.start" label="Start" type="date" required />
      <TextField v-model="form.end" label="End" type="date" required />
      <TextField v-model="form.duration" label="Working days" type="number" required />
    </div>
    <div>
      <CheckField v-model="form.startIsMilestone" label="The start is a milestone" />
      <CheckField v-model="form.endIsMilestone" label="The end is a milestone" />
    </div>
    <TextField v-model="form.reason" label="Reason (optional)" />
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton type="primary" size="small" attr-type="submit" :loading="action.busy">Save</NButton>
      <NButton size="small" @click="emit('closed')">Cancel</NButton>
    </div>
  </form>
</template>
