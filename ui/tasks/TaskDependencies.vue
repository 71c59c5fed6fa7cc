<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { useTaskAction } from './task-actions';
import TaskPicker from './TaskPicker.vue';

const TYPES = [
  { value: 'FS', label: t('tasks.finishToStart') },
  { value: 'SS', label: t('tasks.startToStart') },
  { value: 'FF', label: t('tasks.finishToFinish') },
  { value: 'SF', label: t('tasks.startToFinish') },
] as const;

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { action, change } = useTaskAction(props.task);

const unfit = computed(() =>
  [props.task, ...props.task.path, ...props.task.predecessors.map((link) => link.task)].map(
    ({ id }) => id,
  ),
);
const from = ref<string[]>([]);
const type = ref<Api['Dependency']['type']>('FS');
const lag = ref<number | null>(0);

const termsOf = (link: Api['Dependency']) =>
  [
    link.type !== 'FS' && TYPES.find(({ value }) => value === link.type)?.label,
    link.lag && counted(link.lag, 'tasks.lagNumberDays'),
  ]
    .filter(Boolean)
    .join(', ');

async function add() {
  const body = {
    from: from.value[0] ?? '',
    to: props.task.id,
    type: type.value,
    lag: lag.value ?? 0,
  };
  await answer(api.POST('/dependencies', { body }));
  from.value = [];
}
const remove = (id: string) => change(() => answer(api.DELETE('/dependencies/{id}', byId(id))));
</script>

<template>
  <section v-if="task.predecessors.length || task.can.edit" class="stack tight">
    <h3>{{ t('common.follows') }}</h3>
    <div v-for="link in task.predecessors" :key="link.id" class="row">
      <p class="grow">
        <RouterLink :to="`/tasks/${link.from}`">{{ link.task.name }}</RouterLink>
        <span class="small muted">&ensp;{{ termsOf(link) }}</span>
      </p>
      <NButton
        v-if="task.can.edit && !link.fromProcess"
        size="tiny"
        quaternary
        :aria-label="t('tasks.removeTheLinkFrom', { task: link.task.name })"
        @click="remove(link.id)"
      >
        {{ t('common.remove') }}
      </NButton>
    </div>
    <TaskPicker
      v-if="task.can.edit"
      v-model="from"
      single
      :label="t('tasks.taskThatComesFirst')"
      :placeholder="t('tasks.addTaskComesFirst')"
      :project-id="task.projectId"
      :except="unfit"
    />
    <form v-if="from.length" class="stack" @submit.prevent="change(add)">
      <div class="fields">
        <SelectField v-model="type" :label="t('common.type')" :options="TYPES" />
        <NumberField
          v-model="lag"
          :label="t('tasks.lagInWorkingDays')"
          :range="[-LIMITS.durationDays, LIMITS.durationDays]"
        />
      </div>
      <div class="row">
        <NButton size="small" attr-type="submit" :loading="action.busy">{{
          t('common.link')
        }}</NButton>
        <NButton size="small" quaternary @click="from = []">{{ t('common.cancel') }}</NButton>
      </div>
    </form>
    <ProblemNote :text="action.error" />
  </section>
  <section v-if="task.successors.length" class="stack tight">
    <h3>{{ t('tasks.leadsTo') }}</h3>
    <p v-for="link in task.successors" :key="link.id">
      <RouterLink :to="`/tasks/${link.to}`">{{ link.task.name }}</RouterLink>
      <span class="small muted">&ensp;{{ termsOf(link) }}</span>
    </p>
  </section>
</template>
