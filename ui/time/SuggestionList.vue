<script setup lang="ts">
/** Suggested work, which one corrects and ticks. Nothing is logged before the button is pressed. */
import { NButton, useMessage } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { counted, formatDay } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import EffortField from '../fields/EffortField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { sumOf } from './words';
import WorkTaskField from './WorkTaskField.vue';

type Row = Api['WorkSuggestion'] & { isTicked: boolean };

const PAGE = 50;

/** With `isFixed`, they are of one day and their tasks are certain. */
const props = defineProps<{ items: Api['WorkSuggestion'][]; isFixed?: boolean }>();
const emit = defineEmits<{ logged: [] }>();
const [action, message] = [useAction(), useMessage()];
const rows = ref<Row[]>([]);
watch(
  () => props.items,
  (items) => {
    const edited = new Map(rows.value.map((row) => [row.key, row]));
    rows.value = items.map((item) => ({
      ...(edited.get(item.key) ?? { ...item, isTicked: !!item.task && !!item.minutes }),
      isLogged: item.isLogged,
    }));
  },
  { immediate: true },
);
const open = computed(() => rows.value.filter(({ isLogged }) => !isLogged));
const shown = computed(() => open.value.slice(0, PAGE));
const ticked = computed(() => shown.value.filter(({ isTicked }) => isTicked));

function giveTask(task: Row['task']) {
  for (const row of open.value) if (!row.task) Object.assign(row, { task, isTicked: true });
}

async function log() {
  const sent = ticked.value;
  const items = sent.map(({ key, task, day, minutes, note, issueId }) => {
    if (!task || !minutes)
      throw new Error(task ? t('time.needsATime', { note }) : t('time.needsATask', { note }));
    return { taskId: task.id, day, minutes, note, issueId, source: key };
  });
  await answer(api.POST('/worklogs', { body: { items } }));
  for (const row of sent) row.isLogged = true;
  message.success(
    counted(items.length, 'time.loggedInWorklogs', { sum: writeEffort(sumOf(items)) }),
  );
  emit('logged');
}
</script>

<template>
  <form class="stack" @submit.prevent="action.run(log)">
    <WorkTaskField
      v-if="open.some(({ task }) => !task)"
      class="rest"
      :label="t('time.taskThoseNameNone')"
      show-label
      :model-value="null"
      @update:model-value="giveTask"
    />
    <div v-for="row in shown" :key="row.key" class="row" role="group" :aria-label="row.note">
      <label class="tick">
        <input v-model="row.isTicked" type="checkbox" />
        {{ isFixed ? row.task?.name : formatDay(row.day) }}
      </label>
      <WorkTaskField
        v-if="!isFixed"
        v-model="row.task"
        class="task"
        :label="t('common.task')"
        :placeholder="t('common.task')"
        @update:model-value="row.isTicked = true"
      />
      <TextField v-model="row.note" class="note" :label="t('common.note')" hide-label />
      <EffortField
        v-model="row.minutes"
        class="time"
        :label="t('common.time')"
        hide-label
        @update:model-value="row.isTicked = !!$event"
      />
    </div>
    <ProblemNote :text="action.error" />
    <div class="row">
      <NButton
        v-if="shown.length"
        type="primary"
        attr-type="submit"
        :disabled="!ticked.length"
        :loading="action.busy"
        >{{ t('time.logTheTicked') }}</NButton
      >
      <p class="small muted" role="status">
        <template v-if="ticked.length"
          >{{ `${t('time.sumTicked', { sum: writeEffort(sumOf(ticked)) })} ` }}
        </template>
        <template v-if="open.length > PAGE"
          >{{ `${t('time.numberMoreFollow', { number: open.length - PAGE })} ` }}
        </template>
        <template v-if="open.length < rows.length">{{
          t('time.numberLoggedAlready', { number: rows.length - open.length })
        }}</template>
      </p>
    </div>
  </form>
</template>

<style scoped>
.rest {
  max-width: 320px;
}
.tick {
  flex: 0 1 150px;
  overflow-wrap: anywhere;
}
.task {
  flex: 1 1 170px;
  min-width: 0;
}
.note {
  flex: 3 1 190px;
}
.time {
  flex: 0 0 120px;
}
</style>
