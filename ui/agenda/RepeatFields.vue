<script setup lang="ts">
import { computed, watch } from 'vue';
import { LIMITS } from '../../engine/limits';
import { formatWeekday } from '../common/format';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import { placeOf, type Repeat, WEEKDAYS } from './repeat';
import { optionsOf } from './words';

const { day, kept } = defineProps<{
  day: string;
  /** The present rule, in words. */ kept?: string | null;
}>();
const repeat = defineModel<Repeat>({ required: true });

const UNITS = { DAILY: 'days', WEEKLY: 'weeks', MONTHLY: 'months', YEARLY: 'years' };
const ENDS = optionsOf({ never: 'Never', until: 'On a day', count: 'After a number of times' });
const frequencies = [
  ...optionsOf({
    never: 'Never',
    DAILY: 'Daily',
    WEEKLY: 'Weekly',
    MONTHLY: 'Monthly',
    YEARLY: 'Yearly',
  }),
  ...(repeat.value.frequency === 'kept'
    ? [{ value: 'kept' as const, label: kept ?? 'As it does' }]
    : []),
];
const unit = computed(() => (UNITS as Partial<Record<string, string>>)[repeat.value.frequency]);

const monthDays = computed(() => {
  const { date, nth, isLast } = placeOf(day);
  const weekday = formatWeekday(day);
  return [
    { value: 'date' as const, label: `Day ${date}` },
    ...(nth < 5
      ? [
          {
            value: 'weekday' as const,
            label: `The ${['first', 'second', 'third', 'fourth'][nth - 1]} ${weekday}`,
          },
        ]
      : []),
    ...(isLast ? [{ value: 'last' as const, label: `The last ${weekday}` }] : []),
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
    <SelectField v-model="repeat.frequency" label="Repeats" :options="frequencies" />
    <NumberField
      v-if="unit"
      v-model="repeat.interval"
      :label="`Every so many ${unit}`"
      :range="[1, 999]"
      required
    />
    <SelectField
      v-if="repeat.frequency === 'MONTHLY'"
      v-model="repeat.monthlyOn"
      label="On"
      :options="monthDays"
    />
  </div>
  <div v-if="repeat.frequency === 'WEEKLY'" class="row" role="group" aria-label="Weekdays">
    <CheckField
      v-for="(weekday, at) in WEEKDAYS"
      :key="weekday"
      v-model="repeat.weekdays"
      :value="weekday"
      :label="formatWeekday(`2024-01-0${at + 1}`)"
    />
  </div>
  <div v-if="unit" class="fields">
    <SelectField v-model="repeat.ends" label="Stops" :options="ENDS" />
    <DayField
      v-if="repeat.ends === 'until'"
      v-model="repeat.until"
      label="Repeats until"
      required
    />
    <NumberField
      v-if="repeat.ends === 'count'"
      v-model="repeat.count"
      label="Times"
      :range="[1, LIMITS.eventRepeats]"
      required
    />
  </div>
</template>
