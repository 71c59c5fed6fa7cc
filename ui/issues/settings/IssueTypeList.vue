<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../../api/client';
import DialogForm from '../../common/DialogForm.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import TextField from '../../fields/TextField.vue';
import { useIssueSettings } from '../store';

const [settings, action] = [useIssueSettings(), useAction()];
const editing = ref<{ id?: string; name: string }>();

async function save() {
  if (!editing.value) return;
  const { id, ...body } = editing.value;
  await answer(
    id ? api.PATCH('/issue-types/{id}', { ...byId(id), body }) : api.POST('/issue-types', { body }),
  );
  await settings.reload();
}

const remove = (id: string) =>
  action.run(() => answer(api.DELETE('/issue-types/{id}', byId(id))).then(settings.reload));
</script>

<template>
  <section class="card stack" aria-label="Types">
    <h2>Types of issue</h2>
    <ul class="stack tight">
      <li v-for="type in settings.types" :key="type.id" class="row">
        <p class="grow">{{ type.name }}</p>
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Rename ${type.name}`"
          @click="editing = { ...type }"
          >Rename</NButton
        >
        <NButton size="tiny" quaternary :aria-label="`Remove ${type.name}`" @click="remove(type.id)"
          >Remove</NButton
        >
      </li>
    </ul>
    <ProblemNote :text="action.error" />
    <div><NButton @click="editing = { name: '' }">Add a type</NButton></div>
    <DialogForm
      v-if="editing"
      title="Type of issue"
      confirm="Save"
      :send="save"
      @closed="editing = undefined"
    >
      <TextField v-model="editing.name" label="Name" :maxlength="200" required />
    </DialogForm>
  </section>
</template>
