import { computed } from 'vue';
import { FIRST_DAY, LAST_DAY } from '../../engine/calendar/days';
import { useQuery } from '../common/use-query';

const isDay = (text: string) =>
  text >= FIRST_DAY && text <= LAST_DAY && new Date(text).toJSON()?.slice(0, 10) === text;

/** A day in the address, where anything may have been typed. An emptied field leaves it as it is. */
export function useDayQuery(name: string, otherwise: string) {
  const text = useQuery(name, otherwise);
  return computed<string, string | null>({
    get: () => (isDay(text.value) ? text.value : otherwise),
    set: (day) => (text.value = day ?? text.value),
  });
}
