import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { dayAt } from '../../engine/calendar/days';
import * as days from '../../engine/typed/days';
import * as effort from '../../engine/typed/effort';
import { answer, api } from '../api/client';
import type { Api } from '../api/types';
import { dateFormat, formatLocale } from '../common/format';

function usualFormat(): days.Habits['format'] {
  const parts = new Intl.DateTimeFormat(formatLocale.value).formatToParts(new Date(2001, 1, 3));
  const first = parts.find((part) => part.type !== 'literal')?.type;
  if (first === 'year') return 'Y-M-D';
  if (first === 'month') return 'M/D/Y';
  return parts.some((part) => part.value.startsWith('.')) ? 'D.M.Y' : 'D/M/Y';
}

/** The company's calendar and the person's date format, by which typed days and efforts are read. */
export const useHabits = defineStore('habits', () => {
  // The shell shows no screen until this has been loaded.
  const calendar = shallowRef({} as Api['Calendar']);
  const usual = computed(usualFormat);
  const format = () => (dateFormat.value === 'auto' ? usual.value : dateFormat.value);
  const today = () => dayAt(new Date(), calendar.value.timeZone);
  return {
    calendar,
    format,
    today,
    load: async () => (calendar.value = await answer(api.GET('/calendar'))),
    readDay: (text: string) => days.readDay(text, { today: today(), format: format() }),
    writeDay: (day: string) => days.writeDay(day, format()),
    readEffort: (text: string) => effort.readEffort(text, calendar.value.hoursPerDay),
  };
});
