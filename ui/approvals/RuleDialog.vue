<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import PeoplePicker from '../people/PeoplePicker.vue';

const { projectId, rule } = defineProps<{ projectId: string; rule: Api['ApprovalRule'] }>();
const { milestones, budgets, approvers } = rule;
const body = reactive({ milestones, budgets, approverIds: approvers.map(({ id }) => id) });
const known = approvers.map(({ id, name }) => ({ value: id, label: name }));
const save = () => answer(api.PUT('/projects/{id}/approval-rule', { ...byId(projectId), body }));
</script>

<template>
  <DialogForm title="What needs approval" confirm="Save" :send="save">
    <div>
      <CheckField v-model="body.milestones" label="Moving a milestone" />
      <CheckField v-model="body.budgets" label="Raising a budget" />
    </div>
    <template v-if="body.milestones || body.budgets">
      <PeoplePicker
        v-model="body.approverIds"
        label="Approvers"
        view="people"
        :known="known"
        show-label
      />
      <p class="small muted">
        Any one of them decides, and they need no approval themselves. From now on, only they and
        the area’s managers can change this.
      </p>
    </template>
  </DialogForm>
</template>
