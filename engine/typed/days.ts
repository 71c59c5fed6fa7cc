/** Days as people type them. The browser runs this; the API takes only `YYYY-MM-DD`. */
import { type Day, FIRST_DAY, fromOrdinal, LAST_DAY, toOrdinal } from '../calendar/days.js';
import { Unreadable } from './unreadable.js';

export const DATE_FORMATS = ['auto', 'D/M/Y', 'D.M.Y', 'M/D/Y', 'Y-M-D'] as const;
export type DateFormat = (typeof DATE_FORMATS)[number];

export interface Habits {
  today: Day;
  /** The order of day, month and year, and what stands between them. */
  format: Exclude<DateFormat, 'auto'>;
}

type Unit = 'd' | 'w' | 'm' | 'q' | 'y';

const DAYS_FROM_TODAY = new Map(
  Object.entries({ t: 0, today: 0, y: -1, yesterday: -1, tomorrow: 1 }),
);
const MONTHS_IN = { m: 1, q: 3, y: 12 };
const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const partsOf = (day: Day) => day.split('-').map(Number) as [number, number, number];

export function dayOf(year: number, month: number, date: number): Day | undefined {
  const time = new Date(Date.UTC(year, month - 1, date));
  const exists =
    time.getUTCFullYear() === year &&
    time.getUTCMonth() === month - 1 &&
    time.getUTCDate() === date;
  return exists ? time.toISOString().slice(0, 10) : undefined;
}

function shifted(day: Day, count: number, unit: Unit): Day {
  if (unit === 'd' || unit === 'w')
    return fromOrdinal(toOrdinal(day) + count * (unit === 'w' ? 7 : 1));
  const [year, month, date] = partsOf(day);
  // A month after 31 January is the last day of February.
  const last = new Date(Date.UTC(year, month + count * MONTHS_IN[unit], 0));
  last.setUTCDate(Math.min(date, last.getUTCDate()));
  return last.toISOString().slice(0, 10);
}

/** Weeks begin on Monday. */
function firstOf(day: Day, unit: Exclude<Unit, 'd'>): Day {
  if (unit === 'w') return shifted(day, -((toOrdinal(day) + 3) % 7), 'd');
  const [year, month] = partsOf(day);
  return dayOf(year, month - ((month - 1) % MONTHS_IN[unit]), 1) ?? day;
}

function shortcut(text: string, today: Day): Day | undefined {
  const days = DAYS_FROM_TODAY.get(text);
  if (days !== undefined) return shifted(today, days, 'd');
  const [, sign, count, unit] = /^([+-]?) ?(\d{1,4}) ?([dwmqy])$/.exec(text) ?? [];
  if (unit) return shifted(today, Number(`${sign}${count}`), unit as Unit);
  const [, which = '', period] =
    /^([ltn]?)([wmqy])$/.exec(
      text.replace(/^(l|t|n)(?:ast|his|ext) ([wmqy])(?:eek|onth|uarter|ear)$/, '$1$2'),
    ) ?? [];
  if (!period) return undefined;
  const first = firstOf(today, period as Exclude<Unit, 'd'>);
  return shifted(first, { l: -1, n: 1 }[which] ?? 0, period as Unit);
}

function written(text: string, { today, format }: Habits): Day | undefined {
  const words = text
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '')
    .replace(/(\d)(st|nd|rd|th)\b/, '$1')
    .split(/[\s,./-]+/)
    .filter(Boolean);
  const month =
    MONTHS.findIndex((name) => words.some((word) => word.length > 2 && name.startsWith(word))) + 1;
  const numbers = words.filter((word) => /^\d{1,4}$/.test(word));
  if (numbers.length + Math.sign(month) !== words.length || words.length < 2 || words.length > 3) {
    return undefined;
  }
  let order = numbers[0]?.length === 4 ? 'YMD' : format.replace(/\W/g, '');
  if (month && numbers[0]?.length !== 4) order = 'DY';
  if (month) order = order.replace('M', '');
  if (words.length === 2) order = order.replace('Y', '');
  const part = (letter: string) => numbers[order.indexOf(letter)];
  const year = part('Y') ?? String(partsOf(today)[0]);
  if (year.length % 2) return undefined;
  return dayOf(Number(year.padStart(4, '20')), month || Number(part('M')), Number(part('D')));
}

export function writeDay(day: Day, format: Habits['format']): string {
  const [Y, M, D] = day.split('-');
  return format.replace(/[YMD]/g, (letter) => ({ Y, M, D })[letter] ?? '');
}

export function readDay(typed: string, habits: Habits): Day {
  const text = typed.trim().toLowerCase().replace(/\s+/g, ' ').replace('−', '-');
  const day = shortcut(text, habits.today) ?? written(text, habits);
  if (!day) {
    const example = writeDay(`${partsOf(habits.today)[0]}-12-31`, habits.format);
    throw new Unreadable(
      `“${typed}” isn’t a day. Write one as ${example}, or as t, nw, -3d or 2w.`,
    );
  }
  if (day >= FIRST_DAY && day <= LAST_DAY && /^\d{4}-/.test(day)) return day;
  throw new Unreadable(`Days run from ${parseInt(FIRST_DAY)} to ${parseInt(LAST_DAY)}.`);
}

/** The first day and the unit of a period with a name, such as lm, 2026, 3/2026 or march. */
function namedPeriod(text: string, today: Day): [Day | undefined, Unit] | undefined {
  const [, short] = /^[ltn]?([wmqy])$/.exec(text) ?? [];
  const [, long] = /^(?:last|this|next) ([wmqy])(?:eek|onth|uarter|ear)$/.exec(text) ?? [];
  const unit = (short ?? long) as Unit | undefined;
  if (unit && !DAYS_FROM_TODAY.has(text)) return [shortcut(text, today), unit];

  const words = text.split(/[\s./-]+/);
  const years = words.filter((word) => /^\d{4}$/.test(word));
  const [word = '', ...more] = words.filter((each) => !years.includes(each));
  if (more.length || years.length > 1) return undefined;
  const year = Number(years[0] ?? partsOf(today)[0]);
  if (years[0] === text) return [dayOf(year, 1, 1), 'y'];
  if (/^q[1-4]$/.test(word)) return [dayOf(year, Number(word[1]) * 3 - 2, 1), 'q'];
  if (years[0] && /^\d\d?$/.test(word)) return [dayOf(year, Number(word), 1), 'm'];
  const month = MONTHS.findIndex((name) => word.length > 2 && name.startsWith(word)) + 1;
  return month ? [dayOf(year, month, 1), 'm'] : undefined;
}

/** The first and last day of what was typed: `lm` is all of last month, and a day is itself. */
export function readPeriod(typed: string, habits: Habits): [Day, Day] {
  const text = typed.trim().toLowerCase().replace(/\s+/g, ' ');
  const [first, unit = 'd'] = namedPeriod(text, habits.today) ?? [];
  if (first && first >= FIRST_DAY && first <= LAST_DAY) {
    return [first, shifted(shifted(first, 1, unit), -1, 'd')];
  }
  const day = readDay(typed, habits);
  return [day, day];
}
