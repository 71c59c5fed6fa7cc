<script setup lang="ts">
import { computed, ref } from 'vue';
import { answer, api, byId } from '../../api/client';
import type { Api } from '../../api/types';
import DialogForm from '../../common/DialogForm.vue';
import CheckField from '../../fields/CheckField.vue';

const props = defineProps<{ missing: Api['MissingAssignment'][]; settle(go: boolean): void }>();
const rows = ref(props.missing.map((each) => ({ ...each, isWanted: each.canAssign })));
const wanted = computed(() => rows.value.filter((row) => row.isWanted));

async function assign() {
  for (const row of wanted.value) {
    const body = { resourceId: row.person.id, role: 'Worker' };
    await answer(api.POST('/tasks/{id}/assignments', { ...byId(row.task.id), body }));
    if (rows.value.length > 1) rows.value = rows.value.filter((other) => other !== row);
  }
  props.settle(true);
}
</script>

<template>
  <DialogForm
    title="An assignment is missing"
    :confirm="wanted.length ? 'Assign and go on' : 'Go on without'"
    :send="assign"
    @closed="settle(false)"
  >
    <div v-for="row in rows" :key="row.task.id + row.person.id">
      <CheckField
        v-if="row.canAssign"
        v-model="row.isWanted"
        :label="`Assign ${row.person.name} to “${row.task.name}” as Worker`"
      />
      <p v-else>
        {{ row.person.name }} isn’t assigned to “{{ row.task.name }}”. Its project manager can
        change that.
      </p>
      <p class="small muted">
        Without it, they can’t {{ row.wouldSee ? 'log time on' : 'see' }} the issue.
      </p>
    </div>
  </DialogForm>
</template>
