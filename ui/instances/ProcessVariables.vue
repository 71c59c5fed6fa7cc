<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import { t } from '../locales/i18n';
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
  <section class="card stack" :aria-label="t('common.variables')">
    <header class="row">
      <h2 class="grow">{{ t('common.variables') }}</h2>
      <NButton
        v-if="canEdit"
        size="tiny"
        :aria-label="t('instances.addAVariable')"
        @click="edit = { rows: [{ name: '', type: 'text', text: '' }] }"
        >{{ t('common.add') }}</NButton
      >
    </header>
    <p v-if="!variables.length" class="muted">{{ t('instances.noneSoFar') }}</p>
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
          :aria-label="t('common.editName', { name })"
          @click="edit = { name, value, rows: rowsOf(value) }"
          >{{ t('common.edit') }}</NButton
        >
        <NButton
          size="tiny"
          quaternary
          :aria-label="t('common.removeName', { name })"
          @click="removed = name"
          >{{ t('common.remove') }}</NButton
        >
      </template>
    </div>
  </section>
  <SteerDialog
    v-if="edit"
    :title="edit.name ? t('instances.editName', { name: edit.name }) : t('instances.addAVariable')"
    :confirm="t('common.save')"
    :project-id="projectId"
    :send="save"
    @closed="edit = undefined"
  >
    <VariableRows v-model="edit.rows" single :keeps-name="!!edit.name" />
  </SteerDialog>
  <SteerDialog
    v-if="removed"
    :title="t('common.removeNameQuestion', { name: removed })"
    :confirm="t('common.remove')"
    :project-id="projectId"
    :send="save"
    @closed="removed = undefined"
  >
    <p>{{ t('instances.conditionsReadFindNothing') }}</p>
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
