<script setup lang="ts">
import { NButton, NTag, useMessage } from 'naive-ui';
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
import { t } from '../locales/i18n';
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
const message = useMessage();
const progress = useTemplateRef('progress');

const stored = () => {
  const { weekdays, holidays, yearlyHolidays } = habits.calendar;
  return { weekdays: weekdays.map(String), holidays, yearlyHolidays };
};
const form = reactive(stored());
const isChanged = computed(
  () => Object.keys(edited(stored(), { ...form, weekdays: form.weekdays.toSorted() })).length > 0,
);
useLeaveGuard(() => isChanged.value, t('settings.theCalendarIsntSaved'));

const first = ref<string | null>(null);
const last = ref<string | null>(null);
const isYearly = ref(false);

async function addHolidays() {
  const from = toOrdinal(first.value ?? '');
  const length = last.value ? toOrdinal(last.value) - from + 1 : 1;
  if (length < 1 || length > LONGEST_BREAK)
    throw new Error(t('settings.lastDayMustWithin', { longestBreak: LONGEST_BREAK }));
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
  const question = {
    title: t('settings.changeTheCalendarQuestion'),
    text: t('settings.everyOpenProjectRe'),
    confirm: t('settings.saveAndRePlan'),
  };
  const replans = isChanged.value;
  if (replans && !(await confirm(question))) return;
  habits.calendar = await answer(
    api.PUT('/calendar', { body: { ...form, weekdays: form.weekdays.map(Number) } }),
  );
  Object.assign(form, stored());
  if (replans) await progress.value?.follow();
  else message.success(t('settings.calendarSaved'));
}
</script>

<template>
  <section class="card stack" :aria-label="t('settings.calendar')">
    <h2>{{ t('settings.workingWeekAndHolidays') }}</h2>
    <div class="row days" role="group" :aria-label="t('common.workingDays')">
      <CheckField v-for="day in WEEKDAYS" :key="day.value" v-model="form.weekdays" v-bind="day" />
    </div>
    <ul class="row" :aria-label="t('settings.holidays')">
      <li v-for="day in form.yearlyHolidays" :key="day">
        <NTag closable @close="drop('yearlyHolidays', day)">{{
          t('settings.dayEveryYear', { day: formatMonthDay(day) })
        }}</NTag>
      </li>
      <li v-for="day in form.holidays" :key="day">
        <NTag closable @close="drop('holidays', day)">{{ formatDay(day) }}</NTag>
      </li>
      <li v-if="!form.holidays.length && !form.yearlyHolidays.length" class="muted">
        {{ t('settings.noHolidaysYet') }}
      </li>
    </ul>
    <form class="fields bottom" @submit.prevent="action.run(addHolidays)">
      <DayField v-model="first" :label="t('settings.holiday')" required />
      <DayField v-model="last" :label="t('settings.untilOptional')" />
      <CheckField v-model="isYearly" :label="t('settings.everyYear')" />
      <NButton attr-type="submit">{{ t('settings.addTheHoliday') }}</NButton>
    </form>
    <ProblemNote :text="action.error" />
    <div>
      <NButton type="primary" @click="action.run(save)">{{
        t('settings.saveTheCalendar')
      }}</NButton>
    </div>
    <ReplanningProgress ref="progress" />
  </section>
</template>

<style scoped>
.days {
  gap: var(--space-4);
}
</style>
