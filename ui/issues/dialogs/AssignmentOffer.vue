<script setup lang="ts">
import { computed, ref } from 'vue';
import { WORKER_ROLE } from '../../../engine/areas/standard-roles';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import CheckField from '../../fields/CheckField.vue';
import { t } from '../../locales/i18n';

const props = defineProps<{ missing: Api['MissingAssignment'][]; settle(go: boolean): void }>();
const rows = ref(props.missing.map((each) => ({ ...each, isWanted: each.canAssign })));
const wanted = computed(() => rows.value.filter((row) => row.isWanted));

async function assign() {
  for (const row of wanted.value) {
    const body = { resourceId: row.person.id, role: WORKER_ROLE };
    await answer(api.POST('/tasks/{id}/assignments', { ...byId(row.task.id), body }));
    if (rows.value.length > 1) rows.value = rows.value.filter((other) => other !== row);
  }
  props.settle(true);
}
</script>

<template>
  <DialogForm
    :title="t('issues.anAssignmentIsMissing')"
    :confirm="wanted.length ? t('issues.assignAndGoOn') : t('issues.goOnWithout')"
    :send="assign"
    @closed="settle(false)"
  >
    <div v-for="row in rows" :key="row.task.id + row.person.id">
      <CheckField
        v-if="row.canAssign"
        v-model="row.isWanted"
        :label="t('issues.assignToAsWorker', { person: row.person.name, task: row.task.name })"
      />
      <p v-else>
        {{ t('issues.isntAssignedTo', { person: row.person.name, task: row.task.name }) }}
      </p>
      <p class="small muted">
        {{ row.wouldSee ? t('issues.withoutTheyCantLog') : t('issues.withoutTheyCantSee') }}
      </p>
    </div>
  </DialogForm>
</template>
