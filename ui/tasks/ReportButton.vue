<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import NumberField from '../fields/NumberField.vue';
import TextField from '../fields/TextField.vue';
import { useLive } from '../live/store';
import { editTask } from './task-actions';

const { task } = defineProps<{ task: Api['TaskDetail'] }>();
const live = useLive();
const form = ref<{ progress: number; reason: string }>();

async function report() {
  await editTask(task.id, { ...form.value });
  live.expect(task.projectId);
}
</script>

<template>
  <NButton size="small" @click="form = { progress: task.typedProgress, reason: '' }"
    >Report progress</NButton
  >
  <DialogForm
    v-if="form"
    :title="`Progress of “${task.name}”`"
    confirm="Save"
    :send="report"
    @closed="form = undefined"
  >
    <NumberField v-model="form.progress" label="Progress, %" :range="[0, 100]" required />
    <TextField v-model="form.reason" label="Note (optional)" />
  </DialogForm>
</template>
