import { computed, reactive } from 'vue';
import {
  addDays,
  earlierDay,
  FIRST_DAY,
  LAST_DAY,
  laterDay,
  mondayOf,
} from '../../engine/calendar/days';
import { useQuery } from '../common/use-query';
import { useHabits } from '../session/habits';

export interface Period {
  from: string;
  to: string;
}

/** Whole weeks from a Monday, kept in the address. `spans` are the numbers of weeks on offer. */
export function usePeriod(spans: number[], usual: number) {
  const thisWeek = mondayOf(useHabits().today());
  const [day, span] = [useQuery('from', thisWeek), useQuery('weeks', String(usual))];
  const weeks = computed(() => spans.find((each) => each === Number(span.value)) ?? usual);
  const from = computed(() => {
    const isDay = /^\d{4}-\d\d-\d\d$/.test(day.value) && Date.parse(day.value) >= 0;
    return isDay ? laterDay(FIRST_DAY, mondayOf(earlierDay(day.value, LAST_DAY))) : thisWeek;
  });
  const to = computed(() => earlierDay(LAST_DAY, addDays(from.value, 7 * weeks.value - 1)));
  return reactive({
    ...{ from, to, weeks, spans },
    setWeeks: (count: string) => (span.value = count),
    go: (given = thisWeek) => (day.value = given),
  });
}
