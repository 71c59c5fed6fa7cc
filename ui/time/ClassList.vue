<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { answer, api, byId } from '../api/client';
import DialogForm from '../common/DialogForm.vue';
import LoadState from '../common/LoadState.vue';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useLoad } from '../common/use-load';
import CheckField from '../fields/CheckField.vue';
import TextField from '../fields/TextField.vue';

const classes = useLoad(() => answer(api.GET('/worklog-classes')));
const removal = useAction();
const draft = ref<{ id?: string; name: string; isFinal: boolean }>();

async function save({ id, ...body }: NonNullable<typeof draft.value>) {
  if (id) await answer(api.PATCH('/worklog-classes/{id}', { ...byId(id), body }));
  else await answer(api.POST('/worklog-classes', { body }));
  await classes.reload();
}

async function remove(id: string) {
  await answer(api.DELETE('/worklog-classes/{id}', byId(id)));
  await classes.reload();
}
</script>

<template>
  <section class="card stack" aria-label="Classes of work">
    <h2>Classes of work</h2>
    <LoadState v-slot="{ data }" :load="classes">
      <p v-if="!data.items.length" class="muted">None yet. Add one, such as Billed.</p>
      <div v-for="each in data.items" :key="each.id" class="row">
        <p class="grow">{{ each.name }} <span v-if="each.isFinal" class="tag">Final</span></p>
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Edit ${each.name}`"
          @click="draft = { ...each }"
          >Edit</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Remove ${each.name}`"
          @click="removal.run(() => remove(each.id))"
          >Remove</NButton
        >
      </div>
    </LoadState>
    <ProblemNote :text="removal.error" />
    <div><NButton @click="draft = { name: '', isFinal: false }">Add a class</NButton></div>
    <DialogForm
      v-if="draft"
      title="Class of work"
      confirm="Save"
      :send="async () => draft && save(draft)"
      @closed="draft = undefined"
    >
      <TextField v-model="draft.name" label="Name" :maxlength="200" required focused />
      <CheckField
        v-model="draft.isFinal"
        label="Final: only managers give it, and its worklogs can’t be changed"
      />
    </DialogForm>
  </section>
</template>
