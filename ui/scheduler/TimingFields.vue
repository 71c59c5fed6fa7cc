<script setup lang="ts">
import { computed, reactive, useId, watch } from 'vue';
import { answer, api } from '../api/client';
import { formatLocale, formatWeekday } from '../common/format';
import ProblemNote from '../common/ProblemNote.vue';
import { usePreview } from '../common/use-preview';
import CheckField from '../fields/CheckField.vue';
import DayField from '../fields/DayField.vue';
import NumberField from '../fields/NumberField.vue';
import SelectField from '../fields/SelectField.vue';
import TextField from '../fields/TextField.vue';
import { ZONES } from '../fields/zones';
import { t } from '../locales/i18n';
import { said } from '../locales/said';
import { useHabits } from '../session/habits';
import type { Timing } from './types';

type Recurrence = Timing['recurrence'];

const { isSystem } = defineProps<{ isSystem: boolean }>();
const timing = defineModel<Timing>({ required: true });
const timeId = useId();

const KINDS: Record<Recurrence['kind'], string> = {
  once: t('scheduler.once'),
  minutes: t('scheduler.everyFewMinutes'),
  daily: t('scheduler.everyDay'),
  workingDays: t('scheduler.everyWorkingDay'),
  weekly: t('scheduler.everyWeek'),
  monthly: t('scheduler.everyMonth'),
  cron: t('scheduler.byACronExpression'),
};
const upTo = (last: number) => Array.from({ length: last }, (_, at) => String(at + 1));
// 1 January 2001 was a Monday.
const WEEKDAYS = upTo(7).map((value) => ({ value, label: formatWeekday(`2001-01-0${value}`) }));
const MONTH_DAYS = upTo(31).map((value) => ({
  value,
  label: value === '31' ? t('scheduler.theLast') : value,
}));

const first = {
  ...{ time: '08:00', cron: '0 8 * * 1-5', weekdays: [1], dayOfMonth: 1 },
  ...{ day: useHabits().today(), minutes: 5 },
  ...timing.value.recurrence,
};
const form = reactive({
  ...first,
  day: first.day as string | null,
  minutes: first.minutes as number | null,
  weekdays: first.weekdays.map(String),
  dayOfMonth: String(first.dayOfMonth),
  timeZone: timing.value.timeZone,
});
const kinds = (Object.keys(KINDS) as Recurrence['kind'][])
  .filter((kind) => kind === first.kind || kind !== (isSystem ? 'once' : 'minutes'))
  .map((value) => ({ value, label: KINDS[value] }));
const zones = [...new Set([...ZONES, form.timeZone])].map((value) => ({
  value,
  label: value.replaceAll('_', ' '),
}));

function recurrence(): Recurrence {
  const { kind, time } = form;
  if (kind === 'cron') return { kind, cron: form.cron };
  if (kind === 'minutes') return { kind, minutes: form.minutes ?? 0 };
  if (kind === 'once') return { kind, time, day: form.day ?? '' };
  if (kind === 'weekly') return { kind, time, weekdays: form.weekdays.map(Number).sort() };
  return kind === 'monthly' ? { kind, time, dayOfMonth: Number(form.dayOfMonth) } : { kind, time };
}
watch(form, () => (timing.value = { recurrence: recurrence(), timeZone: form.timeZone }));

const preview = usePreview(
  () => timing.value,
  async (body) => {
    const { runs } = await answer(api.POST('/scheduled-jobs/preview', { body }));
    const format = new Intl.DateTimeFormat(formatLocale.value, {
      ...{ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
      ...{ hour: 'numeric', minute: 'numeric', timeZone: body.timeZone },
    });
    return runs.map((run) => format.format(new Date(run)));
  },
);
const problem = computed(() => preview.problem?.errors?.[0]?.message ?? preview.problem?.detail);
</script>

<template>
  <div class="fields">
    <SelectField v-model="form.kind" :label="t('common.runs')" :options="kinds" />
    <DayField v-if="form.kind === 'once'" v-model="form.day" :label="t('common.day')" />
    <SelectField
      v-if="form.kind === 'monthly'"
      v-model="form.dayOfMonth"
      :label="t('scheduler.dayOfTheMonth')"
      :options="MONTH_DAYS"
    />
    <NumberField
      v-if="form.kind === 'minutes'"
      v-model="form.minutes"
      :label="t('scheduler.minutesBetweenRuns')"
      :range="[1, 1440]"
    />
    <TextField
      v-else-if="form.kind === 'cron'"
      v-model="form.cron"
      :label="t('scheduler.cronExpression')"
      :hint="t('scheduler.minuteHourDayMonth')"
      required
    />
    <div v-else class="stack tight">
      <label :for="timeId" class="small muted">{{ t('common.time') }}</label>
      <input :id="timeId" v-model="form.time" class="box" type="time" required />
    </div>
    <SelectField
      v-if="form.kind !== 'minutes'"
      v-model="form.timeZone"
      :label="t('scheduler.timeZone')"
      :options="zones"
    />
  </div>
  <div
    v-if="form.kind === 'weekly'"
    class="weekdays row"
    role="group"
    :aria-label="t('common.weekdays')"
  >
    <CheckField v-for="day in WEEKDAYS" :key="day.value" v-model="form.weekdays" v-bind="day" />
  </div>
  <ProblemNote v-if="problem" :text="said(problem)" />
  <div v-else-if="preview.data" class="small" role="status">
    <p class="muted">{{ t('scheduler.nextRunsTimeZone') }}</p>
    <ul class="runs">
      <li v-for="(run, at) in preview.data" :key="at">{{ run }}</li>
    </ul>
  </div>
</template>

<style scoped>
input {
  height: 34px;
  padding: 0 var(--space-2);
  background: var(--page);
  color: inherit;
  font: inherit;
}
.weekdays {
  column-gap: var(--space-4);
}
.runs {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
}
</style>
