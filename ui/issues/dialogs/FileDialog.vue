<script setup lang="ts">
import { ref } from 'vue';
import { api, byId } from '../../api/client';
import DialogForm from '../../common/DialogForm.vue';
import DayField from '../../fields/DayField.vue';
import EffortField from '../../fields/EffortField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import IssueTask from '../fields/IssueTask.vue';
import { useIssues } from '../store';
import type { Issue } from '../words';

const { issue } = defineProps<{ issue: Issue }>();
const store = useIssues();
const taskId = ref<string | null>(null);
const minutes = ref(issue.remainingMinutes || null);
const day = ref<string | null>(useHabits().today());
const note = ref(issue.title);

function file() {
  const work = { day: day.value ?? '', minutes: minutes.value ?? 0, note: note.value };
  const body = { ...work, taskId: taskId.value ?? '' };
  return store.send(api.POST('/issues/{id}/file', { ...byId(issue.id), body }));
}
</script>

<template>
  <DialogForm
    :title="t('issues.fileAsAWorklog')"
    :confirm="t('issues.fileIt')"
    :disabled="!taskId"
    :send="file"
  >
    <p class="muted">{{ t('issues.timeLoggedTaskNote') }}</p>
    <IssueTask v-model="taskId" :label="t('issues.onTheTask')" permission="work.log" />
    <div class="fields">
      <EffortField v-model="minutes" :label="t('common.timeWorked')" required />
      <DayField v-model="day" :label="t('common.on')" required />
    </div>
    <TextField v-model="note" :label="t('common.note')" />
  </DialogForm>
</template>
