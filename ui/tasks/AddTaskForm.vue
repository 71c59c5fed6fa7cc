<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import { answer, api } from '../api/client';
import type { Task } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import TextField from '../common/TextField.vue';
import { useTaskAction } from './task-actions';

const props = defineProps<{ parent: Task }>();
const { action, change } = useTaskAction(props.parent);
const form = reactive({ name: '', start: '', duration: '1' });

async function add() {
  const body = {
    parentId: props.parent.id,
    name: form.name,
    start: form.start || null,
    duration: Number(form.duration),
  };
  await answer(api.POST('/tasks', { body }));
  form.name = '';
}
</script>

<template>
  <form class="stack" aria-label="New task" @submit.prevent="change(add)">
    <TextField v-model="form.name" label="Task name" :maxlength="200" required />
    <div class="fields">
      <TextField v-model="form.start" label="Start (optional)" type="date" />
      <TextField v-model="form.duration" label="Working days" type="number" required />
    </div>
    <ProblemNote :text="action.error" />
    <div>
      <NButton size="small" attr-type="submit" :loading="action.busy">Add the task</NButton>
    </div>
  </form>
</template>
