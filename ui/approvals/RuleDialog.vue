<script setup lang="ts">
import { reactive } from 'vue';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import CheckField from '../fields/CheckField.vue';
import { t } from '../locales/i18n';
import PeoplePicker from '../people/PeoplePicker.vue';

const { projectId, rule } = defineProps<{ projectId: string; rule: Api['ApprovalRule'] }>();
const { milestones, budgets, approvers } = rule;
const body = reactive({ milestones, budgets, approverIds: approvers.map(({ id }) => id) });
const known = approvers.map(({ id, name }) => ({ value: id, label: name }));
const save = () => answer(api.PUT('/projects/{id}/approval-rule', { ...byId(projectId), body }));
</script>

<template>
  <DialogForm :title="t('approvals.whatNeedsApproval')" :confirm="t('common.save')" :send="save">
    <div>
      <CheckField v-model="body.milestones" :label="t('approvals.movingAMilestone')" />
      <CheckField v-model="body.budgets" :label="t('approvals.raisingABudget')" />
    </div>
    <template v-if="body.milestones || body.budgets">
      <PeoplePicker
        v-model="body.approverIds"
        :label="t('approvals.approvers')"
        view="people"
        :known="known"
        show-label
      />
      <p class="small muted">
        {{ t('approvals.anyOneThemDecides') }}
      </p>
    </template>
  </DialogForm>
</template>
