<script setup lang="ts">
import { computed, useId } from 'vue';
import { formatDay } from '../../common/format';
import {
  describeTime,
  readTiming,
  type Timing,
  type Unit,
  UNITS,
  unitKey,
  weekdayName,
  writeTiming,
  type WrittenTime,
} from '../../diagram/timing';
import CheckField from '../../fields/CheckField.vue';
import DayField from '../../fields/DayField.vue';
import NumberField from '../../fields/NumberField.vue';
import SelectField from '../../fields/SelectField.vue';
import TextField from '../../fields/TextField.vue';
import { t } from '../../locales/i18n';
import { useHabits } from '../../session/habits';
import type { Field } from '../properties/property';
import FeelField from './FeelField.vue';
import { useTyped } from './use-typed';

const props = defineProps<{ field: Field<WrittenTime>; isDeadline: boolean; mayRepeat: boolean }>();
const id = useId();
const { timeZone } = useHabits().calendar;
const { state, set } = useTyped(() => props.field, readTiming, writeTiming);

/** The state, as something that `v-model` can set a part of. */
const timing = new Proxy({} as Timing, {
  get: (_, part: keyof Timing) => state.value[part],
  set: (_, part, value) => (set({ ...state.value, [part]: value }), true),
});

const kinds = computed(() => {
  const { isDeadline, mayRepeat } = props;
  const all: [Timing['kind'], string, boolean][] = [
    ['none', isDeadline ? t('common.noneLabel') : t('properties.notByItself'), true],
    ['after', isDeadline ? t('properties.someTimeAfterStep') : t('properties.afterSomeTime'), true],
    ['at', t('properties.onADate'), true],
    ['every', t('properties.repeatedlyAtAnInterval'), mayRepeat],
    ['weekly', t('properties.daysWeek'), mayRepeat],
    ['monthly', t('properties.dayMonth'), mayRepeat],
    ['expression', t('properties.whenAnExpressionSays'), true],
    ['written', mayRepeat ? t('properties.asIsoOrCron') : t('properties.asIso'), true],
  ];
  return all.flatMap(([value, label, fits]) =>
    fits || value === timing.kind ? { value, label } : [],
  );
});
const types = computed(() =>
  (['duration', 'date', 'cycle'] as const)
    .filter((type) => type !== 'cycle' || props.mayRepeat || timing.type === type)
    .map((value) => ({ value, label: t(`timing.${value}`) })),
);
const units = (Object.keys(UNITS) as Unit[]).map((value) => ({
  value,
  label: t(`timing.${unitKey(value)}s`),
}));

const is = (...among: Timing['kind'][]) => among.includes(timing.kind);
const hasClock = computed(() => is('at', 'weekly', 'monthly') || (is('every') && !!timing.day));
const summary = computed(() => {
  const words = describeTime(props.field.value, formatDay);
  if (!words) return t('properties.notSetUntilFilled');
  return hasClock.value ? t('properties.wordsTimeZoneTime', { words, timeZone }) : `${words}.`;
});
</script>

<template>
  <div class="stack">
    <SelectField v-model="timing.kind" :label="field.label" :options="kinds" />
    <div v-if="!is('none')" class="details">
      <template v-if="is('after', 'every')">
        <NumberField
          v-model="timing.amount"
          :label="is('after') ? t('properties.after') : t('properties.every')"
          :range="[1, 100_000]"
        />
        <SelectField v-model="timing.unit" :label="t('properties.unit')" :options="units" />
      </template>
      <div
        v-if="is('weekly')"
        class="whole row"
        role="group"
        :aria-label="t('properties.daysOfTheWeek')"
      >
        <CheckField
          v-for="weekday in 7"
          :key="weekday"
          v-model="timing.weekdays"
          :label="weekdayName(weekday)"
          :value="String(weekday)"
        />
      </div>
      <NumberField
        v-if="is('monthly')"
        v-model="timing.dayOfMonth"
        :label="t('common.day')"
        :range="[1, 31]"
      />
      <DayField
        v-if="is('at', 'every')"
        v-model="timing.day"
        :label="is('at') ? t('properties.date') : t('properties.firstOnOptional')"
      />
      <div v-if="hasClock" class="stack tight">
        <label :for="id" class="small muted">{{ t('common.time') }}</label>
        <input :id="id" v-model="timing.time" class="box" type="time" />
      </div>
      <NumberField
        v-if="is('every')"
        v-model="timing.times"
        :label="t('properties.timesOptional')"
        :range="[1, 100_000]"
      />
      <template v-if="is('expression', 'written')">
        <FeelField
          v-if="is('expression')"
          v-model="timing.text"
          class="whole"
          :label="t('properties.expression')"
          :hint="t('properties.suchDueDateDurationP2d')"
        />
        <TextField v-else v-model="timing.text" class="whole" :label="t('common.value')" />
        <SelectField
          v-if="!isDeadline"
          v-model="timing.type"
          class="whole"
          :label="t('properties.itIs')"
          :options="types"
        />
        <CheckField
          v-model="timing.inWorkingDays"
          class="whole"
          :label="t('properties.daysWorkingDays')"
        />
      </template>
      <p v-else class="whole small muted">{{ summary }}</p>
    </div>
  </div>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
.whole {
  grid-column: 1 / -1;
}
input[type='time'] {
  height: 34px;
  padding: 0 var(--space-2);
  background: var(--page);
  color: inherit;
  font: inherit;
  color-scheme: inherit;
}
</style>
