<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { laterDay } from '../../engine/calendar/days';
import { isOpen } from '../../engine/planning/plan';
import { writeEffort } from '../../engine/typed/effort';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../fields/SelectField.vue';
import { useLoad } from '../common/use-load';
import { formatMoney } from '../costs/money';
import { priorityInWords } from '../load/priorities';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useHabits } from '../session/habits';
import AssignmentForm from './AssignmentForm.vue';
import { useTaskAction } from './task-actions';

const props = defineProps<{ task: Api['TaskDetail'] }>();
const { action, change } = useTaskAction(props.task);

const today = useHabits().today();
const editing = ref<Api['AssignmentDetail']>();
const people = ref<string[]>([]);
const role = ref('Worker');
const roles = useLoad(async () => {
  const query = { areaId: props.task.areaId ?? undefined };
  const { items } = await answer(api.GET('/roles', { params: { query } }));
  const names = items.filter(({ scope }) => scope === 'local').map(({ name }) => name);
  role.value =
    names.find((name) => name.toLowerCase() === props.task.role?.toLowerCase()) ?? 'Worker';
  return names.map((name) => ({ value: name, label: name }));
});

async function assign() {
  const body = { resourceIds: people.value, role: role.value };
  const { added } = await answer(
    api.POST('/tasks/{id}/workgroup', { ...byId(props.task.id), body }),
  );
  if (!added) throw new Error(`They are assigned here as ${body.role} already.`);
  people.value = people.value.filter((id) => !body.resourceIds.includes(id));
}
const remove = (id: string) => change(() => answer(api.DELETE('/assignments/{id}', byId(id))));

const termsOf = (held: Api['AssignmentDetail']) =>
  [
    held.role,
    held.estimateMinutes && `${writeEffort(held.estimateMinutes)} hours`,
    held.hourlyCost && `${formatMoney(held.hourlyCost)} an hour`,
    priorityInWords(held, today),
    held.risk && `risk ${held.risk}%`,
    held.isRoutine && 'routine',
    !held.isEnabled && 'disabled',
  ]
    .filter(Boolean)
    .join(', ');
</script>

<template>
  <section class="stack tight">
    <div class="row">
      <h3 class="grow">Assignments</h3>
      <RouterLink
        v-if="isOpen(task) && (task.assignments.length || task.children)"
        class="small"
        :to="{ path: '/load/plan', query: { task: task.id, from: laterDay(task.start, today) } }"
        >Planned hours</RouterLink
      >
    </div>
    <div v-for="held in task.assignments" :key="held.id" class="row top">
      <div class="grow">
        <p :class="{ muted: !held.isEnabled }">
          {{ held.name }} <span class="small muted">{{ termsOf(held) }}</span>
        </p>
        <p v-if="held.description" class="typed small muted">{{ held.description }}</p>
      </div>
      <div v-if="task.can.assign">
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Terms of ${held.name}`"
          @click="editing = held"
          >Terms</NButton
        >
        <NButton size="tiny" quaternary :aria-label="`Remove ${held.name}`" @click="remove(held.id)"
          >Remove</NButton
        >
      </div>
    </div>
    <p v-if="!task.assignments.length" class="muted">Nobody is assigned.</p>
    <AssignmentForm
      v-if="editing"
      :task="task"
      :assignment="editing"
      :roles="roles.data ?? []"
      @closed="editing = undefined"
    />
    <template v-if="task.can.assign">
      <PeoplePicker
        v-model="people"
        label="Assign people"
        placeholder="Assign people, companies or a workgroup"
      />
      <div v-if="people.length" class="row">
        <SelectField
          v-model="role"
          class="grow"
          label="Role"
          hide-label
          :options="roles.data ?? []"
        />
        <NButton :loading="action.busy" @click="change(assign)">Assign</NButton>
      </div>
    </template>
    <ProblemNote :text="action.error || roles.error" />
  </section>
</template>
