<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted } from '../common/format';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import ClassField from './ClassField.vue';
import WorkTaskField from './WorkTaskField.vue';

export type Verb = 'Move' | 'Re-date' | 'Classify';

const props = defineProps<{ verb: Verb; ids: string[] }>();
const emit = defineEmits<{ changed: [] }>();
const message = useMessage();
const title = `${props.verb} ${counted(props.ids.length, 'worklog')}`;
const task = ref<Api['WorkTask'] | null>(null);
const [day, shift, classId] = [ref<string | null>(null), ref<number | null>(null), ref('')];

function change() {
  if (props.verb === 'Classify') return { classId: classId.value || null };
  if (props.verb === 'Move') {
    if (!task.value) throw new Error('Choose a task.');
    return { taskId: task.value.id };
  }
  if (!day.value === !shift.value) throw new Error('Give either a day or a number of days.');
  return { day: day.value ?? undefined, shiftDays: shift.value ?? undefined };
}

async function send() {
  const body = { ids: props.ids, ...change() };
  const { changed } = await answer(api.POST('/worklogs/changes', { body }));
  message.success(`Changed ${counted(changed, 'worklog')}`);
  emit('changed');
}
</script>

<template>
  <DialogForm :title="title" :confirm="verb" :send="send">
    <WorkTaskField v-if="verb === 'Move'" v-model="task" label="To the task" to-move show-label />
    <ClassField v-else-if="verb === 'Classify'" v-model="classId" />
    <div v-else class="fields">
      <DayField v-model="day" label="To the day" />
      <NumberField v-model="shift" :range="[-3660, 3660]" label="Or by days (-7 is a week back)" />
    </div>
    <p class="small muted">If one of them can’t be changed, none is.</p>
  </DialogForm>
</template>
