<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useConfirm } from '../common/use-confirm';
import { usePages } from '../common/use-pages';
import DayField from '../fields/DayField.vue';
import EffortField from '../fields/EffortField.vue';
import TextField from '../fields/TextField.vue';
import { onProjectChange } from '../live/store';
import { useHabits } from '../session/habits';
import { useSession } from '../session/store';
import { useTaskAction } from './task-actions';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { id } = props.task;
const session = useSession();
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

const inWords = (work: Api['Worklog']) =>
  `${writeEffort(work.minutes)} by ${work.person} on ${formatDay(work.day)}`;
const mayRemove = (work: Api['Worklog']) =>
  work.personId === session.me?.id ? props.task.can.logWork : props.task.can.edit;

async function remove(work: Api['Worklog']) {
  const question = {
    title: 'Remove this worklog?',
    text: inWords(work),
    confirm: 'Remove',
    destructive: true,
  };
  if (await confirm(question))
    await change(() => answer(api.DELETE('/worklogs/{id}', byId(work.id))));
}
</script>

<template>
  <section class="stack tight" aria-label="Worklogs">
    <h3>Worklogs</h3>
    <PagedList :pages="worklogs">
      <template #default="{ items }">
        <div v-for="work in items" :key="work.id" class="row">
          <p class="grow">
            {{ inWords(work) }} <span class="small muted">{{ work.note }}</span>
          </p>
          <NButton
            v-if="mayRemove(work)"
            size="tiny"
            quaternary
            :aria-label="`Remove ${inWords(work)}`"
            @click="remove(work)"
            >Remove</NButton
          >
        </div>
      </template>
      <template #empty><p class="muted">No work is logged on this task itself.</p></template>
    </PagedList>
    <details v-if="task.can.logWork">
      <summary>Log work</summary>
      <form class="stack" @submit.prevent="change(log)">
        <div class="fields">
          <EffortField v-model="minutes" label="Time worked" required />
          <DayField v-model="day" label="On" required />
        </div>
        <TextField v-model="note" label="Note (optional)" />
        <div><NButton size="small" attr-type="submit" :loading="action.busy">Log it</NButton></div>
      </form>
    </details>
    <ProblemNote :text="action.error" />
  </section>
</template>
