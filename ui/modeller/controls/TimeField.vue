<script setup lang="ts">
import { computed, useId } from 'vue';
import { formatDay } from '../../common/format';
import {
  describeTime,
  readTiming,
  type Timing,
  type Unit,
  UNITS,
  WEEKDAYS,
  writeTiming,
  type WrittenTime,
} from '../../diagram/timing';
import CheckField from '../../fields/CheckField.vue';
import DayField from '../../fields/DayField.vue';
import NumberField from '../../fields/NumberField.vue';
import SelectField from '../../fields/SelectField.vue';
import TextField from '../../fields/TextField.vue';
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
    ['none', isDeadline ? 'None' : 'Not by itself', true],
    ['after', isDeadline ? 'Some time after the step opens' : 'After some time', true],
    ['at', 'On a date', true],
    ['every', 'Repeatedly, at an interval', mayRepeat],
    ['weekly', 'On days of the week', mayRepeat],
    ['monthly', 'On a day of the month', mayRepeat],
    ['expression', 'When an expression says', true],
    ['written', mayRepeat ? 'As ISO 8601 or cron' : 'As ISO 8601', true],
  ];
  return all.flatMap(([value, label, fits]) =>
    fits || value === timing.kind ? { value, label } : [],
  );
});
const types = computed(() =>
  (['duration', 'date', 'cycle'] as const)
    .filter((type) => type !== 'cycle' || props.mayRepeat || timing.type === type)
    .map((value) => ({ value, label: `A ${value}` })),
);
const units = (Object.keys(UNITS) as Unit[]).map((value) => ({ value, label: `${value}s` }));

const is = (...among: Timing['kind'][]) => among.includes(timing.kind);
const hasClock = computed(() => is('at', 'weekly', 'monthly') || (is('every') && !!timing.day));
const summary = computed(() => {
  const words = describeTime(props.field.value, formatDay);
  if (!words) return 'Not set until this is filled in.';
  return hasClock.value ? `${words}, ${timeZone} time.` : `${words}.`;
});
</script>

<template>
  <div class="stack">
    <SelectField v-model="timing.kind" :label="field.label" :options="kinds" />
    <div v-if="!is('none')" class="details">
      <template v-if="is('after', 'every')">
        <NumberField
          v-model="timing.amount"
          :label="is('after') ? 'After' : 'Every'"
          :range="[1, 100_000]"
        />
        <SelectField v-model="timing.unit" label="Unit" :options="units" />
      </template>
      <div v-if="is('weekly')" class="whole row" role="group" aria-label="Days of the week">
        <CheckField
          v-for="(name, index) in WEEKDAYS"
          :key="name"
          v-model="timing.weekdays"
          :label="name"
          :value="String(index + 1)"
        />
      </div>
      <NumberField v-if="is('monthly')" v-model="timing.dayOfMonth" label="Day" :range="[1, 31]" />
      <DayField
        v-if="is('at', 'every')"
        v-model="timing.day"
        :label="is('at') ? 'Date' : 'First on (optional)'"
      />
      <div v-if="hasClock" class="stack tight">
        <label :for="id" class="small muted">Time</label>
        <input :id="id" v-model="timing.time" class="box" type="time" />
      </div>
      <NumberField
        v-if="is('every')"
        v-model="timing.times"
        label="Times (optional)"
        :range="[1, 100_000]"
      />
      <template v-if="is('expression', 'written')">
        <FeelField
          v-if="is('expression')"
          v-model="timing.text"
          class="whole"
          label="Expression"
          hint='Such as dueDate, or duration("P2D").'
        />
        <TextField v-else v-model="timing.text" class="whole" label="Value" />
        <SelectField
          v-if="!isDeadline"
          v-model="timing.type"
          class="whole"
          label="It is"
          :options="types"
        />
        <CheckField
          v-model="timing.inWorkingDays"
          class="whole"
          label="Its days are working days"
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
