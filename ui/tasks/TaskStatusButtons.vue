<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Api } from '../api/types';
import { statusWord } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useConfirm } from '../common/use-confirm';
import { DRY_RUN } from '../common/use-preview';
import { t } from '../locales/i18n';
import ReportButton from './ReportButton.vue';
import { editTask, useTaskAction } from './task-actions';

type Wanted = Api['TaskDetail']['statuses'][number];

const props = defineProps<{ task: Api['TaskDetail'] }>();
const confirm = useConfirm();
const { action, change } = useTaskAction(props.task);

function verb(status: Wanted): string {
  if (status === 'active')
    return props.task.status === 'suspended' ? t('common.resume') : t('tasks.makeActive');
  if (status === 'failed')
    return props.task.kind === 'task' ? t('tasks.markFailed') : t('tasks.stop');
  return {
    done: t('tasks.markDone'),
    suspended: t('tasks.suspend'),
    undefined: t('tasks.markUndefined'),
  }[status];
}

async function set(status: Wanted) {
  const { id, name, kind } = props.task;
  const others = (await editTask(id, { status }, DRY_RUN)).filter((task) => task.id !== id);
  const stops = kind !== 'task' && status === 'failed';
  const question = {
    title: `${verb(status)}: ${name}`,
    text: stops ? t('tasks.stoppedProcessCantStarted') : t('tasks.theseChangeWithIt'),
    items: others.map((task) => `${task.name}: ${statusWord(task.status)}`),
    confirm: verb(status),
    destructive: status === 'failed',
  };
  if ((!others.length && !stops) || (await confirm(question))) await editTask(id, { status });
}
</script>

<template>
  <div class="row">
    <slot />
    <ReportButton
      v-if="task.can.report && !task.can.edit && !task.progressByWorklog"
      :task="task"
    />
    <NButton
      v-for="status in task.statuses"
      :key="status"
      size="small"
      @click="change(() => set(status))"
    >
      {{ verb(status) }}
    </NButton>
    <slot name="more" />
  </div>
  <ProblemNote :text="action.error" />
</template>
