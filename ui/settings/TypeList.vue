<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import PagedList from '../common/PagedList.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { usePages } from '../common/use-pages';
import TextField from '../fields/TextField.vue';

const action = useAction();
const types = usePages(() => answer(api.GET('/task-types')));
const editing = ref<{ id?: string; name: string; prefix: string }>();

async function save() {
  if (!editing.value) return;
  const { id, ...body } = editing.value;
  await answer(
    id ? api.PATCH('/task-types/{id}', { ...byId(id), body }) : api.POST('/task-types', { body }),
  );
  await types.reload();
}

const remove = (id: string) =>
  action.run(() => answer(api.DELETE('/task-types/{id}', byId(id))).then(types.reload));
</script>

<template>
  <section class="card stack" aria-label="Types">
    <h2>Types of task</h2>
    <PagedList :pages="types">
      <template #default="{ items }">
        <div v-for="type in items" :key="type.id" class="row">
          <p class="grow">
            {{ type.name }} <span class="small muted">{{ type.prefix }}1, {{ type.prefix }}2…</span>
          </p>
          <NButton
            size="tiny"
            quaternary
            :aria-label="`Edit ${type.name}`"
            @click="editing = { ...type }"
            >Edit</NButton
          >
          <NButton
            size="tiny"
            quaternary
            :aria-label="`Remove ${type.name}`"
            @click="remove(type.id)"
            >Remove</NButton
          >
        </div>
      </template>
      <template #empty
        ><p class="muted">None yet. Tasks get a Type field once there is one.</p></template
      >
    </PagedList>
    <ProblemNote :text="action.error" />
    <div><NButton @click="editing = { name: '', prefix: '' }">Add a type</NButton></div>
    <DialogForm
      v-if="editing"
      title="Type of task"
      confirm="Save"
      :send="save"
      @closed="editing = undefined"
    >
      <div class="fields">
        <TextField v-model="editing.name" label="Name" :maxlength="200" required />
        <TextField v-model="editing.prefix" label="Prefix of its codes" :maxlength="20" required />
      </div>
    </DialogForm>
  </section>
</template>
