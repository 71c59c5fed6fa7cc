<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import NumberField from '../fields/NumberField.vue';
import TextField from '../fields/TextField.vue';
import { useLive } from '../live/store';
import { t } from '../locales/i18n';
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
  <NButton size="small" @click="form = { progress: task.typedProgress, reason: '' }">{{
    t('tasks.reportProgress')
  }}</NButton>
  <DialogForm
    v-if="form"
    :title="t('tasks.progressOfTask', { task: task.name })"
    :confirm="t('common.save')"
    :send="report"
    @closed="form = undefined"
  >
    <NumberField v-model="form.progress" :label="t('tasks.progress')" :range="[0, 100]" required />
    <TextField v-model="form.reason" :label="t('common.noteOptional')" />
  </DialogForm>
</template>
