<script setup lang="ts">
import { ref } from 'vue';
import { toCents, toDecimal } from '../../engine/costs/cents';
import { answer, api, ApiProblem, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { t } from '../locales/i18n';
import AmountField from './AmountField.vue';
import { formatMoney } from './money';

const props = defineProps<{ task: Api['Costs']['items'][number] }>();
const emit = defineEmits<{ saved: [] }>();
const { id, name, own, total } = props.task;
const amount = ref(own.budget);
const below = toCents(total.budget ?? '0') - toCents(own.budget ?? '0');

async function save() {
  try {
    await answer(api.PUT('/tasks/{id}/budget', { ...byId(id), body: { amount: amount.value } }));
    emit('saved');
  } catch (error) {
    // The shell's offer to ask for approval has the amount, and takes this dialog's place.
    if (!(error instanceof ApiProblem) || error.problem.code !== 'approval_needed') throw error;
  }
}
</script>

<template>
  <DialogForm :title="t('costs.budgetOfName', { name })" :confirm="t('common.save')" :send="save">
    <AmountField
      v-model="amount"
      :label="t('costs.itsOwnBudget')"
      :hint="t('costs.leaveEmptyNone')"
    />
    <p v-if="below" class="muted">
      {{ t('costs.tasksUnderWhichAdded', { below: formatMoney(toDecimal(below)) }) }}
    </p>
  </DialogForm>
</template>
