<script setup lang="ts">
import { reactive } from 'vue';
import { LIMITS } from '../../engine/limits';
import { answer, api, byId } from '../api/client';
import type { Api } from '../api/types';
import DialogForm from '../common/DialogForm.vue';
import { edited } from '../common/edited';
import DayField from '../fields/DayField.vue';
import TextField from '../fields/TextField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import AmountField from './AmountField.vue';

const props = defineProps<{ taskId: string; cost: Api['AdditionalCost'] | null }>();
const emit = defineEmits<{ saved: [] }>();
const form = reactive({
  description: props.cost?.description ?? '',
  amount: props.cost?.amount ?? null,
  day: (props.cost?.day ?? useHabits().today()) as string | null,
});

async function save() {
  const { cost, taskId } = props;
  const body = { description: form.description, amount: form.amount ?? '', day: form.day ?? '' };
  await answer(
    cost
      ? api.PATCH('/additional-costs/{id}', { ...byId(cost.id), body: edited(cost, body) })
      : api.POST('/tasks/{id}/additional-costs', { ...byId(taskId), body }),
  );
  emit('saved');
}
</script>

<template>
  <DialogForm
    :title="cost ? t('costs.changeTheCost') : t('costs.addACost')"
    :confirm="t('common.save')"
    :send="save"
  >
    <TextField
      v-model="form.description"
      :label="t('costs.whatFor')"
      :maxlength="LIMITS.nameCharacters"
      required
    />
    <div class="fields">
      <AmountField
        v-model="form.amount"
        :label="t('costs.amount')"
        :hint="t('costs.aRefundIsNegative')"
        signed
        required
      />
      <DayField v-model="form.day" :label="t('common.on')" required />
    </div>
  </DialogForm>
</template>
