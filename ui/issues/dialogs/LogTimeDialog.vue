<script setup lang="ts">
import { computed, ref } from 'vue';
import { api, byId } from '../../api/client';
import DialogForm from '../../common/DialogForm.vue';
import { counted } from '../../common/format';
import DayField from '../../fields/DayField.vue';
import EffortField from '../../fields/EffortField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import { useIssues } from '../store';
import { type Issue, nameOf, theseIssues } from '../words';

const { issues, isOffer } = defineProps<{ issues: Issue[]; isOffer?: boolean }>();
const store = useIssues();
const isOne = issues.length === 1;
const rows = ref(issues.map((issue) => ({ issue, minutes: null as number | null })));
const day = ref<string | null>(useHabits().today());
const note = ref('');
const title = computed(() =>
  isOffer
    ? counted(issues.length, 'issues.issuesAreClosed', { issues: theseIssues(issues) })
    : t('issues.logTimeOn', { issues: theseIssues(issues) }),
);

async function log() {
  for (const row of rows.value.filter(({ minutes }) => minutes)) {
    const { issue, minutes } = row;
    const work = { day: day.value ?? '', minutes: minutes ?? 0, issueId: issue.id };
    const body = { ...work, note: note.value || nameOf(issue) };
    await store.send(api.POST('/tasks/{id}/worklogs', { ...byId(issue.task?.id ?? ''), body }));
    // If a later one is refused, this one isn't logged twice.
    if (!isOne) rows.value = rows.value.filter((other) => other !== row);
  }
}
</script>

<template>
  <DialogForm
    :title="title"
    :confirm="t('common.logIt')"
    :cancel="isOffer ? t('issues.notNow') : undefined"
    :disabled="!rows.some((row) => row.minutes)"
    :send="log"
  >
    <div :class="isOne ? 'fields' : 'stack'">
      <EffortField
        v-for="row in rows"
        :key="row.issue.id"
        v-model="row.minutes"
        :label="isOne ? t('common.timeWorked') : nameOf(row.issue)"
      />
      <DayField v-model="day" :label="t('common.on')" required />
    </div>
    <TextField v-model="note" :label="t('common.noteOptional')" />
  </DialogForm>
</template>
