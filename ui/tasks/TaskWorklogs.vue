<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import DayField from '../fields/DayField.vue';
import EffortField from '../fields/EffortField.vue';
import TextField from '../fields/TextField.vue';
import { onProjectChange } from '../live/store';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import CounterButton from '../time/CounterButton.vue';
import { workInWords } from '../time/words';
import WorkMarks from '../time/WorkMarks.vue';
import { useTaskAction } from './task-actions';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { id } = props.task;
const confirm = useConfirm();
const { action, change } = useTaskAction(props.task);
const worklogs = usePages((cursor) =>
  answer(
    api.GET('/tasks/{id}/worklogs', { params: { path: { id }, query: { cursor, limit: 10 } } }),
  ),
);
onProjectChange(worklogs.reload, () => props.task.projectId);

const day = ref<string | null>(useHabits().today());
const minutes = ref<number | null>(null);
const note = ref('');

async function log() {
  const body = { day: day.value ?? '', minutes: minutes.value ?? 0, note: note.value };
  await answer(api.POST('/tasks/{id}/worklogs', { ...byId(id), body }));
  [minutes.value, note.value] = [null, ''];
}

async function remove(work: Api['Worklog']) {
  const question = {
    title: t('tasks.removeThisWorklogQuestion'),
    text: workInWords(work),
    confirm: t('common.remove'),
    destructive: true,
  };
  if (await confirm(question))
    await change(() => answer(api.DELETE('/worklogs/{id}', byId(work.id))));
}
</script>

<template>
  <section class="stack tight" :aria-label="t('common.worklogs')">
    <div class="row">
      <h3 class="grow">{{ t('common.worklogs') }}</h3>
      <RouterLink class="small" :to="`/time/analysis?task=${id}&from=&groupBy=person`">{{
        t('common.analysis')
      }}</RouterLink>
      <CounterButton v-if="task.can.logWork" :task="task" />
    </div>
    <PagedList :pages="worklogs">
      <template #default="{ items }">
        <div v-for="work in items" :key="work.id" class="row">
          <p class="grow">
            {{ workInWords(work) }} <span class="small muted">{{ work.note }}</span>
          </p>
          <WorkMarks :work="work" />
          <NButton
            v-if="work.canEdit"
            size="tiny"
            quaternary
            :aria-label="t('common.removeWork', { work: workInWords(work) })"
            @click="remove(work)"
            >{{ t('common.remove') }}</NButton
          >
        </div>
      </template>
      <template #empty
        ><p class="muted">{{ t('tasks.noWorkLoggedTask') }}</p></template
      >
    </PagedList>
    <details v-if="task.can.logWork">
      <summary>{{ t('common.logWork') }}</summary>
      <form class="stack" @submit.prevent="change(log)">
        <div class="fields">
          <EffortField v-model="minutes" :label="t('common.timeWorked')" required />
          <DayField v-model="day" :label="t('common.on')" required />
        </div>
        <TextField v-model="note" :label="t('common.noteOptional')" />
        <div>
          <NButton size="small" attr-type="submit" :loading="action.busy">{{
            t('common.logIt')
          }}</NButton>
        </div>
      </form>
    </details>
    <ProblemNote :text="action.error" />
  </section>
</template>
