<script setup lang="ts">
import { NButton } from 'naive-ui';
import { addDays } from '../../engine/calendar/days';
import { counted, formatDays } from '../common/format';
import SelectField from '../fields/SelectField.vue';
import type { usePeriod } from './use-period';

const props = defineProps<{ period: ReturnType<typeof usePeriod> }>();
const step = (by: number) =>
  props.period.go(addDays(props.period.from, 7 * by * props.period.weeks));
</script>

<template>
  <div class="row">
    <NButton aria-label="Earlier" @click="step(-1)">←</NButton>
    <NButton @click="period.go()">Today</NButton>
    <NButton aria-label="Later" @click="step(1)">→</NButton>
    <SelectField
      label="Length"
      hide-label
      :options="
        period.spans.map((count) => ({ value: String(count), label: counted(count, 'week') }))
      "
      :model-value="String(period.weeks)"
      @update:model-value="period.setWeeks"
    />
    <h2 aria-live="polite">{{ formatDays(period.from, period.to) }}</h2>
  </div>
</template>
