<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import ProblemNote from '../../common/ProblemNote.vue';
import { useAction } from '../../common/use-action';
import SelectField from '../../fields/SelectField.vue';
import { useIssueSettings } from '../store';
import { asOptions } from '../words';
import StatusDialog from './StatusDialog.vue';

type Status = Api['IssueStatus'];

const [settings, action] = [useIssueSettings(), useAction()];
const editing = ref<{ status?: Status }>();
const removing = ref<Status & { moveTo: string }>();
const heirs = computed(() => settings.statuses.filter(({ id }) => id !== removing.value?.id));

const move = ({ id, position }: Status, by: number) =>
  action.run(() =>
    answer(
      api.PATCH('/issue-statuses/{id}', { ...byId(id), body: { position: position + by } }),
    ).then(settings.reload),
  );

function askToRemove(status: Status) {
  const others = settings.statuses.filter((other) => other !== status);
  const heir = others.find((other) => other.isClosed === status.isClosed) ?? others[0];
  removing.value = { ...status, moveTo: heir?.id ?? '' };
}

const remove = ({ id, moveTo }: { id: string; moveTo: string }) =>
  answer(api.DELETE('/issue-statuses/{id}', { params: { path: { id }, query: { moveTo } } })).then(
    settings.reload,
  );
</script>

<template>
  <section class="card stack" aria-label="Statuses">
    <h2>Statuses</h2>
    <p class="muted">
      A new issue gets the first open one, and “Close” gives the first closed one.
    </p>
    <ol class="stack tight">
      <li v-for="status in settings.statuses" :key="status.id" class="row">
        <p class="grow">
          {{ status.name }} <span v-if="status.isClosed" class="small muted">counts as closed</span>
        </p>
        <NButton
          v-for="by in [-1, 1]"
          :key="by"
          size="tiny"
          quaternary
          :disabled="!settings.statuses[status.position + by]"
          :aria-label="`Move ${status.name} ${by < 0 ? 'up' : 'down'}`"
          @click="move(status, by)"
          >{{ by < 0 ? '↑' : '↓' }}</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Edit ${status.name}`"
          @click="editing = { status }"
          >Edit</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="`Remove ${status.name}`"
          @click="askToRemove(status)"
          >Remove</NButton
        >
      </li>
    </ol>
    <ProblemNote :text="action.error" />
    <div><NButton @click="editing = {}">Add a status</NButton></div>
    <StatusDialog v-if="editing" :status="editing.status" @closed="editing = undefined" />
    <DialogForm
      v-if="removing"
      :title="`Remove “${removing.name}”?`"
      confirm="Remove"
      destructive
      :send="remove.bind(null, removing)"
      @closed="removing = undefined"
    >
      <SelectField
        v-model="removing.moveTo"
        label="Its issues become"
        :options="asOptions(heirs)"
      />
    </DialogForm>
  </section>
</template>
