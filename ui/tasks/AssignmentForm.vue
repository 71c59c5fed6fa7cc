<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { edited } from '../common/edited';
import CheckField from '../fields/CheckField.vue';
import EffortField from '../fields/EffortField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { useLive } from '../live/store';
import { PRIORITY_OPTIONS } from '../load/priorities';
import PriorityChanges from '../load/PriorityChanges.vue';
import { t } from '../locales/i18n';

const props = defineProps<{
  task: Api['TaskDetail'];
  assignment: Api['AssignmentDetail'];
  roles: { value: string; label: string }[];
}>();
const live = useLive();
const opened = { ...props.assignment, hourlyCost: props.assignment.hourlyCost ?? null };
const form = reactive({ ...opened });

async function save() {
  await answer(api.PATCH('/assignments/{id}', { ...byId(opened.id), body: edited(opened, form) }));
  live.expect(props.task.projectId);
}
</script>

<template>
  <DialogForm
    :title="t('tasks.assignmentOnTask', { assignment: assignment.name, task: task.name })"
    :confirm="t('common.save')"
    :send="save"
  >
    <div class="fields">
      <SelectField v-model="form.role" :label="t('common.role')" :options="roles" />
      <SelectField
        v-model="form.priority"
        :label="t('tasks.priority')"
        :options="PRIORITY_OPTIONS"
      />
    </div>
    <PriorityChanges v-model="form.priorityChanges" />
    <TextField v-model="form.description" :label="t('common.description')" type="textarea" />
    <div class="fields">
      <EffortField v-model="form.estimateMinutes" :label="t('common.estimate')" />
      <NumberField v-model="form.risk" :label="t('tasks.risk')" :range="[0, 100]" required />
      <NumberField
        v-if="task.can.seeCosts"
        v-model="form.hourlyCost"
        :label="t('common.hourlyCost')"
      />
    </div>
    <div>
      <CheckField v-model="form.isRoutine" :label="t('tasks.routineOngoingWorkNot')" />
      <CheckField v-model="form.isEnabled" :label="t('tasks.enabledGivesAccessCounts')" />
    </div>
  </DialogForm>
</template>
