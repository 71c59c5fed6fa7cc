<script setup lang="ts">
import { useMessage } from 'naive-ui';
import { ref } from 'vue';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { counted } from '../common/format';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import { t } from '../locales/i18n';
import ClassField from './ClassField.vue';
import WorkTaskField from './WorkTaskField.vue';

export type Verb = 'move' | 'redate' | 'classify';

const props = defineProps<{ verb: Verb; ids: string[] }>();
const emit = defineEmits<{ changed: [] }>();
const message = useMessage();
const title = counted(props.ids.length, `bulk.${props.verb}Title`);
const task = ref<Api['WorkTask'] | null>(null);
const [day, shift, classId] = [ref<string | null>(null), ref<number | null>(null), ref('')];

function change() {
  if (props.verb === 'classify') return { classId: classId.value || null };
  if (props.verb === 'move') {
    if (!task.value) throw new Error(t('time.chooseATask'));
    return { taskId: task.value.id };
  }
  if (!day.value === !shift.value) throw new Error(t('time.giveEitherDayNumber'));
  return { day: day.value ?? undefined, shiftDays: shift.value ?? undefined };
}

async function send() {
  const body = { ids: props.ids, ...change() };
  const { changed } = await answer(api.POST('/worklogs/changes', { body }));
  message.success(counted(changed, 'time.changedNumberWorklogs'));
  emit('changed');
}
</script>

<template>
  <DialogForm :title="title" :confirm="t(`bulk.${verb}`)" :send="send">
    <WorkTaskField
      v-if="verb === 'move'"
      v-model="task"
      :label="t('common.toTheTask')"
      to-move
      show-label
    />
    <ClassField v-else-if="verb === 'classify'" v-model="classId" />
    <div v-else class="fields">
      <DayField v-model="day" :label="t('time.toTheDay')" />
      <NumberField v-model="shift" :range="[-3660, 3660]" :label="t('time.daysWeekBack')" />
    </div>
    <p class="small muted">{{ t('time.ifOneThemCant') }}</p>
  </DialogForm>
</template>
