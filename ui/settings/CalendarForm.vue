<script setup lang="ts">
import { NButton, NTag } from 'naive-ui';
import { computed, reactive, ref, useTemplateRef } from 'vue';
import { fromOrdinal, toOrdinal } from '../../engine/calendar/days';
import { answer, api } from '../api/client';
import { edited } from '../common/edited';
import { formatDay, formatMonthDay, formatWeekday } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { useAction } from '../common/use-action';
import { useConfirm } from '../common/use-confirm';
import { useLeaveGuard } from '../common/use-leave-guard';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import { useHabits } from '../session/habits';
import ReplanningProgress from './ReplanningProgress.vue';

// 1 January 2024 was a Monday.
const WEEKDAYS = [...'1234567'].map((value) => ({
  value,
  label: formatWeekday(`2024-01-0${value}`),
}));
const LONGEST_BREAK = 100;

const habits = useHabits();
const action = useAction();
const confirm = useConfirm();
const progress = useTemplateRef('progress');

const stored = () => {
  const { weekdays, holidays, yearlyHolidays } = habits.calendar;
  return { weekdays: weekdays.map(String), holidays, yearlyHolidays };
};
const form = reactive(stored());
const isChanged = computed(
  () => Object.keys(edited(stored(), { ...form, weekdays: form.weekdays.toSorted() })).length > 0,
);
useLeaveGuard(() => isChanged.value, 'The calendar isn’t saved.');

const first = ref<string | null>(null);
const last = ref<string | null>(null);
const isYearly = ref(false);

async function addHolidays() {
  const from = toOrdinal(first.value ?? '');
  const length = last.value ? toOrdinal(last.value) - from + 1 : 1;
  if (length < 1 || length > LONGEST_BREAK)
    throw new Error(`The last day must be within ${LONGEST_BREAK} days after the first.`);
  const list = isYearly.value ? 'yearlyHolidays' : 'holidays';
  const days = Array.from({ length }, (_, index) =>
    fromOrdinal(from + index).slice(isYearly.value ? 5 : 0),
  );
  form[list] = [...new Set([...form[list], ...days])].sort();
  first.value = last.value = null;
}

const drop = (list: 'holidays' | 'yearlyHolidays', day: string) =>
  (form[list] = form[list].filter((each) => each !== day));

async function save() {
  const text =
    'Every open project is re-planned by it. Open tasks keep their durations, and milestones their days.';
  if (!(await confirm({ title: 'Change the calendar?', text, confirm: 'Save and re-plan' })))
    return;
  habits.calendar = await answer(
    api.PUT('/calendar', { body: { ...form, weekdays: form.weekdays.map(Number) } }),
  );
  Object.assign(form, stored());
  await progress.value?.follow();
}
</script>

<template>
  <section class="card stack" aria-label="Calendar">
    <h2>Working week and holidays</h2>
    <div class="row days" role="group" aria-label="Working days">
      <CheckField v-for="day in WEEKDAYS" :key="day.value" v-model="form.weekdays" v-bind="day" />
    </div>
    <ul class="row" aria-label="Holidays">
      <li v-for="day in form.yearlyHolidays" :key="day">
        <NTag closable @close="drop('yearlyHolidays', day)"
          >{{ formatMonthDay(day) }}, every year</NTag
        >
      </li>
      <li v-for="day in form.holidays" :key="day">
        <NTag closable @close="drop('holidays', day)">{{ formatDay(day) }}</NTag>
      </li>
      <li v-if="!form.holidays.length && !form.yearlyHolidays.length" class="muted">
        No holidays yet.
      </li>
    </ul>
    <form class="fields bottom" @submit.prevent="action.run(addHolidays)">
      <DayField v-model="first" label="Holiday" required />
      <DayField v-model="last" label="Until (optional)" />
      <CheckField v-model="isYearly" label="Every year" />
      <NButton attr-type="submit">Add the holiday</NButton>
    </form>
    <ProblemNote :text="action.error" />
    <div>
      <NButton type="primary" :disabled="!isChanged" @click="action.run(save)"
        >Save the calendar</NButton
      >
    </div>
    <ReplanningProgress ref="progress" />
  </section>
</template>

<style scoped>
.days {
  gap: var(--space-4);
}
</style>
