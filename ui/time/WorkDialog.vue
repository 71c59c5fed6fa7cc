<script setup lang="ts">
import { ref } from 'vue';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import DayField from '../fields/DayField.vue';
import EffortField from '../fields/EffortField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import ClassField from './ClassField.vue';
import WorkTaskField from './WorkTaskField.vue';

export interface Work {
  taskId: string;
  day: string;
  minutes: number;
  note: string;
  classId: string | null;
}

const props = defineProps<{
  title: string;
  work: Partial<Pick<Api['Worklog'], 'task' | 'day' | 'minutes' | 'note' | 'class'>>;
  /** It may be somebody else's. */
  toMove?: boolean;
  send(work: Work): Promise<unknown>;
}>();
const task = ref(props.work.task ?? null);
const day = ref(props.work.day ?? null);
const minutes = ref(props.work.minutes ?? null);
const note = ref(props.work.note ?? '');
const classId = ref(props.work.class?.id ?? '');

async function save() {
  if (!task.value) throw new Error(t('time.chooseATask'));
  await props.send({
    taskId: task.value.id,
    day: day.value ?? '',
    minutes: minutes.value ?? 0,
    note: note.value,
    classId: classId.value || null,
  });
}
</script>

<template>
  <DialogForm :title="title" :confirm="t('common.save')" :send="save">
    <WorkTaskField v-model="task" :label="t('common.task')" :to-move="toMove" show-label />
    <div class="fields">
      <EffortField v-model="minutes" :label="t('common.timeWorked')" required />
      <DayField v-model="day" :label="t('common.on')" required />
      <ClassField v-model="classId" />
    </div>
    <TextField v-model="note" :label="t('common.noteOptional')" type="textarea" />
  </DialogForm>
</template>
