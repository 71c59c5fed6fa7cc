import { computed, onUnmounted, ref, watch } from 'vue';
import { KEY_PREFIX } from '../../engine/custom-fields/kinds';
import { type Field, fieldsOf, HOLDER_OF, type List } from '../../engine/filters/lists';
import type { Example } from '../../engine/filters/parse';
import { type Condition, readExample } from '../../engine/filters/read';
import { readWhere, type Where, writeWhere } from '../../engine/filters/where';
import { answer, api } from '../api/client';
import { formatDay, formatDays } from '../common/format';
import { useLoad } from '../common/use-load';
import { useQuery } from '../common/use-query';
import { t } from '../locales/i18n';
import { shipped } from '../locales/said';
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

const SIDES = { '<': 'before', '<=': 'until', '>': 'after', '>=': 'from' } as const;

function daysInWords(example: Example<Condition>): string {
  function inWords(test: Condition): string {
    if (test.is !== 'within') return t('filters.empty');
    const [first = '', last] = test.bounds.map(([, day]) => String(day));
    if (last) return formatDays(first, last);
    return test.bounds
      .map(([sign]) => t(`filters.${SIDES[sign]}`, { day: formatDay(first) }))
      .join();
  }
  return example
    .map((terms) =>
      terms.map(({ isNegated, test }) =>
        isNegated ? t('filters.notTest', { test: inWords(test) }) : inWords(test),
      ),
    )
    .map((terms) => terms.reduce((first, second) => t('filters.firstAndSecond', { first, second })))
    .reduce(
      (first, second) => (first ? t('filters.firstOrSecond', { first, second }) : second),
      '',
    );
}

/** A custom field's name is its author's own. */
const labelOf = (key: string, { label }: Field) =>
  key.startsWith(KEY_PREFIX) ? label : shipped(label);

/** What is typed in each field. It reaches the address once all of it can be read. */
export function useExamples(list: List) {
  const [where, habits] = [useQuery('where'), useHabits()];
  const inAddress = computed(() => whereIn(where.value));
  const holder = HOLDER_OF[list];
  const custom = useLoad(async () =>
    holder
      ? (await answer(api.GET('/custom-fields', { params: { query: { holder } } }))).items
      : [],
  );
  const fields = computed(() => fieldsOf(list, custom.data));
  const unknown = (key: string) =>
    key.startsWith(KEY_PREFIX)
      ? t(custom.data ? 'customFields.removed' : 'customFields.title')
      : key;
  const typed = ref(inAddress.value.examples);
  const format = computed(() => inAddress.value.dateFormat ?? habits.format());

  function rowOf([key, field]: [string, Field]): Row {
    const row = { ...field, label: labelOf(key, field), key, text: typed.value[key] ?? '' };
    const { hoursPerDay } = habits.calendar;
    try {
      const reading = { today: habits.today(), format: format.value, hoursPerDay };
      const example = readExample(row.text, field, reading);
      return { ...row, hint: isDay(field) ? daysInWords(example) : undefined };
    } catch (error) {
      return { ...row, problem: (error as Error).message };
    }
  }
  const rows = computed(() => Object.entries(fields.value).map(rowOf));

  let [written, timer] = [where.value, 0];
  function write() {
    if (rows.value.some(({ problem }) => problem)) return;
    const hasDays = rows.value.some((row) => isDay(row) && /\d/.test(row.text));
    const known = Object.fromEntries(rows.value.map(({ key, text }) => [key, text]));
    // Until the custom fields are known, their examples stay as they are.
    const examples = custom.data ? known : { ...typed.value, ...known };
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
        label: fields.value[key] ? labelOf(key, fields.value[key]) : unknown(key),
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
