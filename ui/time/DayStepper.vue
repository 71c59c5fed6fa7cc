<script setup lang="ts">
import { NButton } from 'naive-ui';
import { addDays } from '../../engine/calendar/days';
import { t } from '../locales/i18n';
import { useHabits } from '../session/habits';

const props = defineProps<{ unit: 'day' | 'week' }>();
const day = defineModel<string>({ required: true });
const habits = useHabits();
const step = (by: number) => (day.value = addDays(day.value, props.unit === 'week' ? 7 * by : by));
</script>

<template>
  <NButton
    :aria-label="unit === 'week' ? t('time.previousWeek') : t('time.previousDay')"
    @click="step(-1)"
    >←</NButton
  >
  <NButton @click="day = habits.today()">{{ t('common.today') }}</NButton>
  <NButton :aria-label="unit === 'week' ? t('time.nextWeek') : t('time.nextDay')" @click="step(1)"
    >→</NButton
  >
  <h2 class="grow" aria-live="polite"><slot /></h2>
</template>

<style scoped>
h2.grow {
  min-width: 170px;
}
</style>
