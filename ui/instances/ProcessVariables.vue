<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import SteerDialog from './SteerDialog.vue';
import { inWords, rowsOf, valuesOf, type VariableRow, withRows } from './variable-rows';
import VariableRows from './VariableRows.vue';

const props = defineProps<{ process: Api['Process']; projectId: string }>();
const canEdit = computed(
  () => props.process.canManage && !['done', 'failed'].includes(props.process.status),
);
const variables = computed(() =>
  Object.entries(props.process.variables)
    .map(([name, value]) => ({ name, value, rows: rowsOf(value) }))
    .sort((a, b) => a.name.localeCompare(b.name)),
);

const edit = ref<{ name?: string; value?: unknown; rows: VariableRow[] }>();
const removed = ref<string>();

function save({ reason }: { reason: string }) {
  const { name, value, rows = [] } = edit.value ?? {};
  const set = name ? { [name]: withRows(value, rows) } : valuesOf(rows);
  const change = removed.value ? { remove: [removed.value] } : { set };
  return answer(
    api.PATCH('/processes/{id}/variables', {
      ...byId(props.process.id),
      body: { ...change, reason },
    }),
  );
}
</script>

<template>
  <section class="card stack" aria-label="Variables">
    <header class="row">
      <h2 class="grow">Variables</h2>
      <NButton
        v-if="canEdit"
        size="tiny"
        aria-label="Add a variable"
        @click="edit = { rows: [{ name: '', type: 'text', text: '' }] }"
        >Add</NButton
      >
    </header>
    <p v-if="!variables.length" class="muted">None so far. Forms, actions and messages set them.</p>
    <div v-for="{ name, value, rows } in variables" :key="name" class="row top">
      <dl class="grow">
        <dt class="small muted">{{ name }}</dt>
        <dd class="typed value">{{ inWords(value) }}</dd>
      </dl>
      <template v-if="canEdit">
        <NButton
          v-if="rows.length"
          size="tiny"
          quaternary
          :aria-label="`Edit ${name}`"
          @click="edit = { name, value, rows: rowsOf(value) }"
          >Edit</NButton
        >
        <NButton size="tiny" quaternary :aria-label="`Remove ${name}`" @click="removed = name"
          >Remove</NButton
        >
      </template>
    </div>
  </section>
  <SteerDialog
    v-if="edit"
    :title="edit.name ? `Edit “${edit.name}”` : 'Add a variable'"
    confirm="Save"
    :project-id="projectId"
    :send="save"
    @closed="edit = undefined"
  >
    <VariableRows v-model="edit.rows" single :keeps-name="!!edit.name" />
  </SteerDialog>
  <SteerDialog
    v-if="removed"
    :title="`Remove “${removed}”?`"
    confirm="Remove"
    :project-id="projectId"
    :send="save"
    @closed="removed = undefined"
  >
    <p>Conditions that read it will find nothing.</p>
  </SteerDialog>
</template>

<style scoped>
.value {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 12;
}
</style>
