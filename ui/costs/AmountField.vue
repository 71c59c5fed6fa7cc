<script setup lang="ts">
import { readAmount } from '../../engine/typed/amounts';
import ReadField from '../fields/ReadField.vue';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';
import { isNegative } from './money';

const props = defineProps<{ label: string; signed?: boolean }>();
const amount = defineModel<string | null>({ required: true });
const habits = useHabits();

function read(text: string): string {
  const value = readAmount(text);
  if (isNegative(value) && !props.signed) throw new Error(t('costs.writeAmountZeroMore'));
  return value;
}
</script>

<template>
  <ReadField v-model="amount" :label="label" :read="read" :write="String">
    <template #suffix>
      <span class="small muted">{{ habits.calendar.currency }}</span>
    </template>
  </ReadField>
</template>
