<script setup lang="ts">
/** Counters that have stopped, and whose worklog was refused. */
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import type { Api } from '../api/types';
import { formatDay } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useCounters } from './counters';
import WorkDialog from './WorkDialog.vue';

type Counter = Api['Counter'];

const [counters, confirm, action] = [useCounters(), useConfirm(), useAction()];
const logging = ref<Counter>();
const minutesOf = ({ seconds }: Counter) => Math.round(seconds / 60);
const inWords = (counter: Counter) =>
  `${writeEffort(minutesOf(counter))} on ${counter.task?.name ?? 'a task'}, ${formatDay(counter.day)}`;

async function discard(counter: Counter) {
  const question = { title: 'Discard this time?', text: inWords(counter), confirm: 'Discard' };
  if (await confirm({ ...question, destructive: true }))
    await action.run(() => counters.discard(counter.id));
}
</script>

<template>
  <ProblemNote
    v-for="counter in counters.unlogged"
    :key="counter.id"
    :text="`A counter’s time isn’t logged yet: ${inWords(counter)}. ${counter.problem}`"
  >
    <NButton size="small" @click="logging = counter">Log it…</NButton>
    <NButton size="small" @click="discard(counter)">Discard</NButton>
  </ProblemNote>
  <ProblemNote :text="action.error" />
  <WorkDialog
    v-if="logging"
    title="Log the counter’s time"
    :work="{ ...logging, minutes: minutesOf(logging) }"
    :send="(work) => counters.stop(logging?.id ?? '', work)"
    @closed="logging = undefined"
  />
</template>
