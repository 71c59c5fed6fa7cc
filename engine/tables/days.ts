/** Days as programs and people write them in files. A time of day is passed over. */
import { type Day, FIRST_DAY, fromOrdinal, LAST_DAY, toOrdinal } from '../calendar/days.js';
import { dayOf } from '../typed/days.js';
import { Unreadable } from '../typed/unreadable.js';
import { DATE_ORDERS, type DateOrder } from './choices.js';
import { folded } from './rows.js';

const LONGEST = 60;
const SERIAL_OF_1970 = 25_569;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt'];
const TIME =
  /(?:t|[\s,]+(?:at |um )?)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?m\.?)?\s*(?:[a-z]{1,5})?\s*(?:[+-]\d\d:?(?:\d\d)?)?/;

const namesOf = (options: Intl.DateTimeFormatOptions, dates: Date[]) =>
  LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
    return dates.map((date, at) => ({ name: folded(format.format(date)), number: at + 1 }));
  });
const datesOf = (length: number, date: (at: number) => number) =>
  Array.from({ length }, (_, at) => new Date(date(at)));
const MONTHS = [
  ...namesOf(
    { month: 'long' },
    datesOf(12, (at) => Date.UTC(2001, at)),
  ),
  { name: 'mrz', number: 3 },
];
const WEEKDAYS = namesOf(
  { weekday: 'long' },
  datesOf(7, (at) => Date.UTC(2001, 0, at + 1)),
);

const isWeekday = (word: string) => WEEKDAYS.some(({ name }) => name.startsWith(word));

const inRange = (day?: Day) => (day && day >= FIRST_DAY && day <= LAST_DAY ? day : undefined);

/** Spreadsheets count days from the end of 1899. */
export function dayOfSerial(serial: number): Day | undefined {
  const ordinal = Math.floor(serial + 1e-7) - SERIAL_OF_1970;
  return ordinal >= 0 && ordinal <= toOrdinal(LAST_DAY) ? fromOrdinal(ordinal) : undefined;
}

function dayFrom(year = '', month: string | number = '', date = ''): Day | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900;
  return inRange(dayOf(century + Number(year), Number(month), Number(date)));
}

function withMonthName(words: string[], numbers: string[]): Day | undefined {
  const [word = '', ...others] = words.toReversed();
  const fitting = MONTHS.filter(({ name }) => word.length > 2 && name.startsWith(word));
  const [month, ...rivals] = new Set(fitting.map(({ number }) => number));
  if (!month || rivals.length || !others.every(isWeekday)) return undefined;
  const [first, second] = numbers;
  return first?.length === 4 ? dayFrom(first, month, second) : dayFrom(second, month, first);
}

type Readings = Partial<Record<DateOrder, Day>>;

/** One day, or what it would be in each order that is usual for its spelling. */
function readingsOf(cell: string, given?: DateOrder): Day | Readings | undefined {
  if (cell.length > LONGEST) return undefined;
  const text = cell.normalize('NFKC').toLowerCase().replace(TIME, ' ').trim();
  if (/^\d{5}([.,]\d+)?$/.test(text)) return dayOfSerial(parseInt(text));
  const spaced = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3');
  const parts = spaced.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b|[年月日]/g, ' ');
  const numbers = parts.match(/\d+/g) ?? [];
  const words = (parts.match(/\p{L}+/gu) ?? []).map(folded);
  if (numbers.length === 2) return withMonthName(words, numbers);
  if (numbers.length !== 3 || !words.every(isWeekday)) return undefined;
  const [a = '', b, c] = numbers;
  if (a.length === 4) return dayFrom(a, b, c);
  const all = { DMY: dayFrom(c, b, a), MDY: dayFrom(c, a, b), YMD: dayFrom(a, b, c) };
  if (given) return all[given];
  // Nobody puts the month first between dots.
  if (/\d\. ?\d+\./.test(text)) return all.DMY;
  return text.includes('-') ? all : { ...all, YMD: undefined };
}

const inWords = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** Reads the days of one file. All of its `cells` together may show in which order it has them. */
export function dayReader(cells: Iterable<string>, given?: DateOrder): (cell: string) => Day {
  let orders: DateOrder[] = [...DATE_ORDERS];
  for (const cell of given ? [] : cells) {
    const readings = /^\d\d?[/-]\d\d?[/-]\d\d/.test(cell) && readingsOf(cell);
    if (!readings || typeof readings === 'string') continue;
    if (Object.values(readings).some(Boolean)) orders = orders.filter((order) => readings[order]);
  }
  return (cell) => {
    const readings = readingsOf(cell, given) ?? {};
    if (typeof readings === 'string') return readings;
    const possible = (orders.length ? orders : DATE_ORDERS).flatMap((it) => readings[it] ?? []);
    const [day, ...others] = new Set(possible);
    if (!day) {
      const order = given ? ` in the order ${[...given].join('/')}` : '';
      throw new Unreadable(
        `“${cell.slice(0, LONGEST)}” isn’t a day from 1970 to 2199${order}. Write it as YYYY-MM-DD.`,
      );
    }
    if (!others.length) return day;
    const both = [day, ...others].map((each) => inWords.format(new Date(each))).join(' or ');
    const cause = orders.length ? 'no day in the file shows which' : 'the file has both orders';
    throw new Unreadable(
      `“${cell}” is ambiguous: it can be ${both}, and ${cause}. Choose the date order.`,
    );
  };
}
