<script setup lang="ts">
import { NButton } from 'naive-ui';
import { addDays } from '../../engine/calendar/days';
import { counted, formatDays } from '../common/format';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import type { usePeriod } from './use-period';

const props = defineProps<{ period: ReturnType<typeof usePeriod> }>();
const step = (by: number) =>
  props.period.go(addDays(props.period.from, 7 * by * props.period.weeks));
</script>

<template>
  <div class="row">
    <NButton :aria-label="t('common.earlier')" @click="step(-1)">←</NButton>
    <NButton @click="period.go()">{{ t('common.today') }}</NButton>
    <NButton :aria-label="t('common.later')" @click="step(1)">→</NButton>
    <SelectField
      :label="t('load.length')"
      hide-label
      :options="
        period.spans.map((count) => ({
          value: String(count),
          label: counted(count, 'load.numberWeeks'),
        }))
      "
      :model-value="String(period.weeks)"
      @update:model-value="period.setWeeks"
    />
    <h2 aria-live="polite">{{ formatDays(period.from, period.to) }}</h2>
  </div>
</template>
