<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api, Tree } from '../api/types';
import ProblemNote from '../common/ProblemNote.vue';
import SelectField from '../common/SelectField.vue';
import { useLoad } from '../common/use-load';
import PeoplePicker from '../people/PeoplePicker.vue';
import { useTaskAction } from './task-actions';

const props = defineProps<{ task: Api['TaskDetail']; tree: Tree }>();
const { action, change } = useTaskAction(props.task);

const assignments = computed(() =>
  props.tree.assignments.filter(({ taskId }) => taskId === props.task.id),
);
const people = ref<string[]>([]);
const role = ref('Worker');
const roles = useLoad(async () => {
  const { items } = await answer(api.GET('/roles'));
  const names = items.filter(({ scope }) => scope === 'local').map(({ name }) => name);
  role.value =
    names.find((name) => name.toLowerCase() === props.task.role?.toLowerCase()) ?? 'Worker';
  return names.map((name) => ({ value: name, label: name }));
});

async function assign() {
  for (const resourceId of people.value) {
    const body = { resourceId, role: role.value };
    await answer(api.POST('/tasks/{id}/assignments', { ...byId(props.task.id), body }));
    people.value = people.value.filter((id) => id !== resourceId);
  }
}
const remove = (id: string) => change(() => answer(api.DELETE('/assignments/{id}', byId(id))));
</script>

<template>
  <section class="stack tight">
    <h3>Assignments</h3>
    <div v-for="{ id, name, role: held } in assignments" :key="id" class="row">
      <p class="grow">
        {{ name }} <span class="small muted">{{ held }}</span>
      </p>
      <NButton
        v-if="task.can.assign"
        size="tiny"
        quaternary
        :aria-label="`Remove ${name}`"
        @click="remove(id)"
        >Remove</NButton
      >
    </div>
    <p v-if="!assignments.length" class="muted">Nobody is assigned.</p>
    <template v-if="task.can.assign">
      <PeoplePicker v-model="people" label="Assign people" placeholder="Assign people" />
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
