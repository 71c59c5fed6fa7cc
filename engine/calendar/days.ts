/** A calendar day as `YYYY-MM-DD`. It has no time zone, and days compare as strings. */
export type Day = string;

export const FIRST_DAY: Day = '1970-01-01';
export const LAST_DAY: Day = '2199-12-31';

const DAY_MS = 86_400_000;

/** Planning converts each task's days several times, and parsing them would be most of its cost. */
function remembering<K, V>(convert: (key: K) => V): (key: K) => V {
  const values = new Map<K, V>();
  return (key) => {
    let value = values.get(key);
    if (value !== undefined) return value;
    if (values.size > 100_000) values.clear();
    values.set(key, (value = convert(key)));
    return value;
  };
}

/** Days since 1970-01-01. */
export const toOrdinal = remembering((day: Day): number => Date.parse(day) / DAY_MS);

export const fromOrdinal = remembering((ordinal: number): Day =>
  new Date(ordinal * DAY_MS).toISOString().slice(0, 10),
);

export const laterDay = (a: Day, b: Day): Day => (a > b ? a : b);
export const earlierDay = (a: Day, b: Day): Day => (a < b ? a : b);

const formats = new Map<string, Intl.DateTimeFormat>();

/** The day that a wall calendar in `timeZone` shows at `instant`. */
export function dayAt(instant: Date, timeZone: string): Day {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  formats.set(timeZone, format);
  const parts = new Map(format.formatToParts(instant).map((part) => [part.type, part.value]));
  return `${parts.get('year')}-${parts.get('month')}-${parts.get('day')}`;
}

export const addDays = (day: Day, count: number): Day => fromOrdinal(toOrdinal(day) + count);

/** A week goes by its Monday. The first of all days was a Thursday. */
export const mondayOf = (day: Day): Day => addDays(day, -((toOrdinal(day) + 3) % 7));
