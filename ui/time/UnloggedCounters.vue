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
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useCounters } from './counters';
import WorkDialog from './WorkDialog.vue';

type Counter = Api['Counter'];

const [counters, confirm, action] = [useCounters(), useConfirm(), useAction()];
const logging = ref<Counter>();
const minutesOf = ({ seconds }: Counter) => Math.round(seconds / 60);
const inWords = (counter: Counter) =>
  t('time.minutesOnTaskDay', {
    minutes: writeEffort(minutesOf(counter)),
    task: counter.task?.name ?? t('time.aTask'),
    day: formatDay(counter.day),
  });

async function discard(counter: Counter) {
  const question = {
    title: t('time.discardThisTimeQuestion'),
    text: inWords(counter),
    confirm: t('common.discard'),
  };
  if (await confirm({ ...question, destructive: true }))
    await action.run(() => counters.discard(counter.id));
}
</script>

<template>
  <ProblemNote
    v-for="counter in counters.unlogged"
    :key="counter.id"
    :text="
      t('time.countersTimeIsntLogged', {
        counter: inWords(counter),
        problem: said(counter.problem ?? ''),
      })
    "
  >
    <NButton size="small" @click="logging = counter">{{ t('time.logIt') }}</NButton>
    <NButton size="small" @click="discard(counter)">{{ t('common.discard') }}</NButton>
  </ProblemNote>
  <ProblemNote :text="action.error" />
  <WorkDialog
    v-if="logging"
    :title="t('time.logTheCountersTime')"
    :work="{ ...logging, minutes: minutesOf(logging) }"
    :send="(work) => counters.stop(logging?.id ?? '', work)"
    @closed="logging = undefined"
  />
</template>
