<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import { DRY_RUN, usePreview } from '../common/use-preview';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useTaskAction } from './task-actions';
import TypeField from './TypeField.vue';

const props = defineProps<{ parent: Api['TaskDetail'] }>();
const { action, change } = useTaskAction(props.parent);
const parentId = props.parent.id;
const form = reactive({ name: '', code: '', typeId: null, start: null, duration: 1 });

const proposed = usePreview(
  () => (form.name ? `${form.typeId} ${props.parent.children}` : null),
  () =>
    answer(
      api.POST('/tasks', {
        params: { query: DRY_RUN },
        body: { parentId, name: '…', typeId: form.typeId },
      }),
    ),
);

async function add() {
  await answer(api.POST('/tasks', { body: { parentId, ...form } }));
  Object.assign(form, { name: '', code: '' });
}
</script>

<template>
  <form class="stack" :aria-label="t('tasks.newTask')" @submit.prevent="change(add)">
    <TextField v-model="form.name" :label="t('tasks.taskName')" :maxlength="200" required />
    <div class="fields">
      <DayField v-model="form.start" :label="t('tasks.startOptional')" />
      <NumberField
        v-model="form.duration"
        :label="t('common.workingDays')"
        :range="[1, LIMITS.durationDays]"
      />
      <TextField
        v-model="form.code"
        :label="t('tasks.codeOptional')"
        :placeholder="proposed.data?.code"
      />
      <TypeField v-model="form.typeId" />
    </div>
    <ProblemNote :text="action.error" />
    <div>
      <NButton size="small" attr-type="submit" :loading="action.busy">{{
        t('tasks.addTheTask')
      }}</NButton>
    </div>
  </form>
</template>
