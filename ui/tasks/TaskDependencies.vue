<script setup lang="ts">
import { NButton, NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api, Tree } from '../api/types';
import { counted } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';
import { useTaskAction } from './task-actions';

const TYPES = [
  { value: 'FS', label: 'Finish to start' },
  { value: 'SS', label: 'Start to start' },
  { value: 'FF', label: 'Finish to finish' },
  { value: 'SF', label: 'Start to finish' },
] as const;

const props = defineProps<{ task: Api['TaskDetail']; tree: Tree }>();
const { action, change } = useTaskAction(props.task);

const links = computed(() => props.tree.dependencies.filter(({ to }) => to === props.task.id));
const candidates = computed(() =>
  props.tree.items
    .filter(
      ({ id, parentId }) =>
        parentId && id !== props.task.id && !links.value.some((link) => link.from === id),
    )
    .map(({ id, code, name }) => ({ value: id, label: `${code} ${name}` })),
);
const from = ref<string | null>(null);
const type = ref<Api['Dependency']['type']>('FS');
const lag = ref('0');

const nameOf = (id: string) => props.tree.items.find((task) => task.id === id)?.name;
const termsOf = (link: Api['Dependency']) =>
  [
    link.type !== 'FS' && TYPES.find(({ value }) => value === link.type)?.label,
    link.lag && `lag ${counted(link.lag, 'day')}`,
  ]
    .filter(Boolean)
    .join(', ');

async function add() {
  const body = {
    from: from.value ?? '',
    to: props.task.id,
    type: type.value,
    lag: Number(lag.value),
  };
  await answer(api.POST('/dependencies', { body }));
  from.value = null;
}
const remove = (id: string) => change(() => answer(api.DELETE('/dependencies/{id}', byId(id))));
</script>

<template>
  <section v-if="links.length || task.can.edit" class="stack tight">
    <h3>Follows</h3>
    <div v-for="link in links" :key="link.id" class="row">
      <p class="grow">
        {{ nameOf(link.from) }} <span class="small muted">{{ termsOf(link) }}</span>
      </p>
      <NButton
        v-if="task.can.edit && !link.fromProcess"
        size="tiny"
        quaternary
        :aria-label="`Remove the link from ${nameOf(link.from)}`"
        @click="remove(link.id)"
      >
        Remove
      </NButton>
    </div>
    <NSelect
      v-if="task.can.edit"
      v-model:value="from"
      filterable
      clearable
      :options="candidates"
      placeholder="Add a task that comes first"
      :input-props="{ 'aria-label': 'Task that comes first' }"
    />
    <form v-if="from" class="stack" @submit.prevent="change(add)">
      <div class="fields">
        <SelectField v-model="type" label="Type" :options="TYPES" />
        <TextField v-model="lag" label="Lag in working days" type="number" required />
      </div>
      <div><NButton size="small" attr-type="submit" :loading="action.busy">Link</NButton></div>
    </form>
    <ProblemNote :text="action.error" />
  </section>
</template>
