/** Timers and deadlines: between how BPMN writes them and how people set and read them. */
import { counted } from '../common/format';
import { language, t } from '../locales/i18n';

export interface WrittenTime {
  type: 'duration' | 'date' | 'cycle';
  value: string;
  inWorkingDays: boolean;
}

/** Each with the ISO 8601 for an amount `n` of it. */
export const UNITS = {
  second: 'PTnS',
  minute: 'PTnM',
  hour: 'PTnH',
  'working day': 'PnD',
  day: 'PnD',
  week: 'PnW',
  month: 'PnM',
  year: 'PnY',
} as const;
export type Unit = keyof typeof UNITS;

/** From 1 for Monday. */
export const weekdayName = (number: number) =>
  new Date(2024, 0, number).toLocaleDateString(language.value, { weekday: 'short' });

export const unitKey = (unit: Unit) => (unit === 'working day' ? 'workingDay' : unit);

/** All the controls' values. Those that its `kind` doesn't use are kept, for a change of mind. */
export interface Timing {
  kind: 'none' | 'after' | 'at' | 'every' | 'weekly' | 'monthly' | 'expression' | 'written';
  amount: number | null;
  unit: Unit;
  day: string | null;
  /** As HH:MM, or empty. */
  time: string;
  times: number | null;
  /** From 1 for Monday. */
  weekdays: string[];
  dayOfMonth: number | null;
  /** Of an expression, or of a value that the other controls can't show. */
  text: string;
  type: WrittenTime['type'];
  inWorkingDays: boolean;
}

function readSpan(text: string, inWorkingDays: boolean): Partial<Timing> | undefined {
  const [digits] = /\d+/.exec(text) ?? [];
  const pattern = digits && text.toUpperCase().replace(digits, 'n');
  const unit = (Object.keys(UNITS) as Unit[]).find(
    (each) => UNITS[each] === pattern && (each === 'working day') === inWorkingDays,
  );
  return unit && { amount: Number(digits), unit };
}

function readMoment(text: string): Partial<Timing> | undefined {
  const [, day, time = ''] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)(?::00)?)?$/.exec(text) ?? [];
  return day && !Number.isNaN(Date.parse(day)) ? { day, time } : undefined;
}

function readCron(text: string): Partial<Timing> | undefined {
  const cron = /^([0-5]?\d) ([01]?\d|2[0-3]) (?:(\d\d?) \* \*|\* \* (\*|1-5|[0-7](?:,[0-7])*))$/;
  const [, minute, hour, dayOfMonth, days = ''] = cron.exec(text) ?? [];
  if (!minute || !hour) return undefined;
  const time = `${hour.padStart(2, '0')}:${minute.padStart(2, '0')}`;
  if (dayOfMonth) return { kind: 'monthly', time, dayOfMonth: Number(dayOfMonth) };
  const spelt = days.replace('*', '1-5,6,7').replace('1-5', '1,2,3,4,5').replaceAll('0', '7');
  return { kind: 'weekly', time, weekdays: [...new Set(spelt.split(','))].sort() };
}

function readValue({ type, value, inWorkingDays }: WrittenTime): Partial<Timing> | undefined {
  if (!value) return { kind: 'none' };
  if (value.startsWith('=')) return { kind: 'expression', text: value.slice(1) };
  const as = (kind: Timing['kind'], found?: Partial<Timing>) => found && { kind, ...found };
  if (type === 'duration') return as('after', readSpan(value, inWorkingDays));
  if (type === 'date') return as('at', readMoment(value));
  const [, times, first, span] = /^R(\d*)\/(?:([^/]+)\/)?([^/]+)$/i.exec(value) ?? [];
  if (!span) return inWorkingDays ? undefined : readCron(value);
  const [every, from] = [readSpan(span, inWorkingDays), first ? readMoment(first) : {}];
  return as('every', every && from && { ...every, ...from, times: times ? Number(times) : null });
}

export function readTiming(written: WrittenTime): Timing {
  return {
    kind: 'written',
    amount: 1,
    unit: 'working day',
    day: null,
    time: '09:00',
    times: null,
    weekdays: ['1'],
    dayOfMonth: 1,
    text: '',
    type: written.type,
    inWorkingDays: written.inWorkingDays,
    ...(readValue(written) ?? { text: written.value }),
  };
}

/** While a control that it needs is empty, so is the value. */
export function writeTiming(timing: Timing): WrittenTime {
  const { kind, amount, unit, day, time, times, dayOfMonth } = timing;
  const span = amount === null ? '' : UNITS[unit].replace('n', String(amount));
  const moment = day ? `${day}${time && `T${time}`}` : '';
  const clock = time && time.split(':').map(Number).reverse().join(' ');
  const days = timing.weekdays.toSorted().join().replace('7', '0');
  const text = timing.text.trim();
  const values: Record<Timing['kind'], [WrittenTime['type'], string]> = {
    none: ['duration', ''],
    after: ['duration', span],
    at: ['date', moment],
    every: ['cycle', span && [`R${times ?? ''}`, moment, span].filter(Boolean).join('/')],
    weekly: ['cycle', clock && days && `${clock} * * ${days}`],
    monthly: ['cycle', clock && dayOfMonth ? `${clock} ${dayOfMonth} * *` : ''],
    expression: [timing.type, text && `=${text}`],
    written: [timing.type, text],
  };
  const [type, value] = values[kind];
  const inWorkingDays = ['after', 'every'].includes(kind)
    ? unit === 'working day'
    : ['expression', 'written'].includes(kind) && timing.inWorkingDays;
  return { type, value, inWorkingDays: inWorkingDays && !!value };
}

export function describeTime(written: WrittenTime, formatDay: (day: string) => string): string {
  const { kind, amount, unit, day, time, times, weekdays, dayOfMonth, text } = readTiming(written);
  const span = counted(amount ?? 0, `timing.${unitKey(unit)}`);
  const moment =
    day && time ? t('timing.moment', { day: formatDay(day), time }) : day ? formatDay(day) : '';
  const counting = written.inWorkingDays ? `, ${t('timing.inWorkingDays')}` : '';
  const every = [
    amount === 1 ? t(`timing.${unitKey(unit)}Each`) : t('timing.every', { span }),
    moment && t('timing.from', { moment }),
    times !== null && counted(times, 'timing.times'),
  ];
  const days = weekdays.map(Number).map(weekdayName).join(', ');
  return {
    none: '',
    after: t('timing.after', { span }),
    at: t('timing.on', { moment }),
    every: every.filter(Boolean).join(', '),
    weekly: t(weekdays.length === 7 ? 'timing.daily' : 'timing.weekly', { days, time }),
    monthly: t('timing.monthly', { day: dayOfMonth, time }),
    expression: t(`timing.${written.type}Given`, { expression: text.trim() }) + counting,
    written: text + counting,
  }[kind];
}
