<script setup lang="ts">
import { computed, watch } from 'vue';
import { LIMITS } from '../../engine/limits';
import { formatWeekday } from '../common/format';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import { t } from '../locales/i18n';
import { placeOf, type Repeat, WEEKDAYS } from './repeat';
import { optionsOf } from './words';

const { day, kept } = defineProps<{
  day: string;
  /** The present rule, in words. */ kept?: string | null;
}>();
const repeat = defineModel<Repeat>({ required: true });

const UNITS = {
  DAILY: t('agenda.everySoManyDays'),
  WEEKLY: t('agenda.everySoManyWeeks'),
  MONTHLY: t('agenda.everySoManyMonths'),
  YEARLY: t('agenda.everySoManyYears'),
};
const ENDS = optionsOf({
  never: t('common.never'),
  until: t('agenda.onADay'),
  count: t('agenda.afterNumberTimes'),
});
const frequencies = [
  ...optionsOf({
    never: t('common.never'),
    DAILY: t('agenda.daily'),
    WEEKLY: t('agenda.weekly'),
    MONTHLY: t('agenda.monthly'),
    YEARLY: t('agenda.yearly'),
  }),
  ...(repeat.value.frequency === 'kept'
    ? [{ value: 'kept' as const, label: kept ?? t('agenda.asItDoes') }]
    : []),
];
const unit = computed(() => (UNITS as Partial<Record<string, string>>)[repeat.value.frequency]);

const monthDays = computed(() => {
  const { date, nth, isLast } = placeOf(day);
  const weekday = formatWeekday(day);
  const place = [
    t('agenda.theFirstWeekday', { weekday }),
    t('agenda.theSecondWeekday', { weekday }),
    t('agenda.theThirdWeekday', { weekday }),
    t('agenda.theFourthWeekday', { weekday }),
  ][nth - 1];
  return [
    { value: 'date' as const, label: t('agenda.dayDate', { date }) },
    ...(place ? [{ value: 'weekday' as const, label: place }] : []),
    ...(isLast ? [{ value: 'last' as const, label: t('agenda.theLastWeekday', { weekday }) }] : []),
  ];
});

watch(
  () => repeat.value.frequency,
  () => repeat.value.weekdays.length || (repeat.value.weekdays = [placeOf(day).weekday]),
);
// One weekday goes along with the start, and a place in the month that the start has lost is given up.
watch(
  () => day,
  (now, was) => {
    if (repeat.value.weekdays.join() === placeOf(was).weekday)
      repeat.value.weekdays = [placeOf(now).weekday];
    if (!monthDays.value.some(({ value }) => value === repeat.value.monthlyOn))
      repeat.value.monthlyOn = monthDays.value.at(-1)?.value ?? 'date';
  },
);
</script>

<template>
  <div class="fields">
    <SelectField v-model="repeat.frequency" :label="t('common.repeats')" :options="frequencies" />
    <NumberField v-if="unit" v-model="repeat.interval" :label="unit" :range="[1, 999]" required />
    <SelectField
      v-if="repeat.frequency === 'MONTHLY'"
      v-model="repeat.monthlyOn"
      :label="t('common.on')"
      :options="monthDays"
    />
  </div>
  <div
    v-if="repeat.frequency === 'WEEKLY'"
    class="row"
    role="group"
    :aria-label="t('common.weekdays')"
  >
    <CheckField
      v-for="(weekday, at) in WEEKDAYS"
      :key="weekday"
      v-model="repeat.weekdays"
      :value="weekday"
      :label="formatWeekday(`2024-01-0${at + 1}`)"
    />
  </div>
  <div v-if="unit" class="fields">
    <SelectField v-model="repeat.ends" :label="t('agenda.stops')" :options="ENDS" />
    <DayField
      v-if="repeat.ends === 'until'"
      v-model="repeat.until"
      :label="t('agenda.repeatsUntil')"
      required
    />
    <NumberField
      v-if="repeat.ends === 'count'"
      v-model="repeat.count"
      :label="t('agenda.times')"
      :range="[1, LIMITS.eventRepeats]"
      required
    />
  </div>
</template>
