import { computed, onUnmounted, ref, watch } from 'vue';
import { type Field, fieldsOf, type List } from '../../engine/filters/lists';
import type { Example } from '../../engine/filters/parse';
import { type Condition, readExample } from '../../engine/filters/read';
import { readWhere, type Where, writeWhere } from '../../engine/filters/where';
import { formatDay, formatDays } from '../common/format';
import { useQuery } from '../common/use-query';
import { useHabits } from '../session/habits';

export type Row = Field & { key: string; text: string; problem?: string; hint?: string };

/** The list itself says what is wrong with an address that can't be read. */
export function whereIn(text: string): Where {
  try {
    return readWhere(text);
  } catch {
    return { examples: {} };
  }
}

export const isDay = ({ kind }: Field) => kind === 'day' || kind === 'instant';

const SIDES = { '<': 'before', '<=': 'until', '>': 'after', '>=': 'from' };

function daysInWords(example: Example<Condition>): string {
  function inWords(test: Condition): string {
    if (test.is !== 'within') return 'empty';
    const [first = '', last] = test.bounds.map(([, day]) => String(day));
    if (last) return formatDays(first, last);
    return `${test.bounds.map(([sign]) => SIDES[sign])} ${formatDay(first)}`;
  }
  return example
    .map((terms) => terms.map((term) => `${term.isNegated ? 'not ' : ''}${inWords(term.test)}`))
    .map((terms) => terms.join(' and '))
    .join(', or ');
}

/** What is typed in each field. It reaches the address once all of it can be read. */
export function useExamples(list: List) {
  const [where, habits] = [useQuery('where'), useHabits()];
  const inAddress = computed(() => whereIn(where.value));
  const typed = ref(inAddress.value.examples);
  const format = computed(() => inAddress.value.dateFormat ?? habits.format());

  function rowOf([key, field]: [string, Field]): Row {
    const row = { ...field, key, text: typed.value[key] ?? '' };
    const { hoursPerDay } = habits.calendar;
    try {
      const reading = { today: habits.today(), format: format.value, hoursPerDay };
      const example = readExample(row.text, field, reading);
      return { ...row, hint: isDay(field) ? daysInWords(example) : undefined };
    } catch (error) {
      return { ...row, problem: (error as Error).message };
    }
  }
  const rows = computed(() => Object.entries(fieldsOf(list)).map(rowOf));

  let [written, timer] = [where.value, 0];
  function write() {
    if (rows.value.some(({ problem }) => problem)) return;
    const hasDays = rows.value.some((row) => isDay(row) && /\d/.test(row.text));
    const examples = Object.fromEntries(rows.value.map(({ key, text }) => [key, text]));
    written = writeWhere({ examples, dateFormat: hasDays ? format.value : undefined });
    where.value = written;
  }
  watch(where, (text) => {
    // Its own echo would undo the keys that were pressed since.
    if (text !== written) typed.value = inAddress.value.examples;
    written = text;
  });
  onUnmounted(() => clearTimeout(timer));

  return {
    rows,
    applied: computed(() =>
      Object.entries(inAddress.value.examples).map(([key, text]) => ({
        label: fieldsOf(list)[key]?.label ?? key,
        text,
      })),
    ),
    set(key: string, text: string) {
      typed.value = { ...typed.value, [key]: text };
      clearTimeout(timer);
      timer = window.setTimeout(write, 300);
    },
    clear() {
      typed.value = {};
      write();
    },
  };
}
