/** Between a rule and the controls of the form. */
export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

export interface Repeat {
  /** `kept` is a rule that the controls can't show. */
  frequency: 'never' | 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY' | 'kept';
  interval: number | null;
  /** With none, that of the start. */
  weekdays: string[];
  monthlyOn: 'date' | 'weekday' | 'last';
  ends: 'never' | 'until' | 'count';
  until: string | null;
  count: number | null;
}

const SHOWN =
  /^FREQ=(DAILY|WEEKLY(;BYDAY=[A-Z,]+)?|MONTHLY(;BYMONTHDAY=\d+|;BYDAY=(-1|[1-4])[A-Z]+)?|YEARLY((;BYMONTHDAY=\d+)?;BYMONTH=\d+)?)$/;

export function repeatOf(rule: string | null): Repeat {
  const parts: Partial<Record<string, string>> = Object.fromEntries(
    rule?.split(';').map((part) => part.split('=')) ?? [],
  );
  const { FREQ, INTERVAL = 1, BYDAY = '', UNTIL, COUNT } = parts;
  const isShown = SHOWN.test(rule?.replace(/;(INTERVAL|UNTIL|COUNT|WKST)=\w+/g, '') ?? '');
  return {
    frequency: rule ? (isShown ? (FREQ as Repeat['frequency']) : 'kept') : 'never',
    interval: Number(INTERVAL),
    weekdays: FREQ === 'WEEKLY' && BYDAY ? BYDAY.split(',') : [],
    monthlyOn: /\d/.test(BYDAY) ? (BYDAY.startsWith('-') ? 'last' : 'weekday') : 'date',
    ends: COUNT ? 'count' : UNTIL ? 'until' : 'never',
    until: UNTIL?.replace(/(....)(..)(..)/, '$1-$2-$3') ?? null,
    count: Number(COUNT ?? 10),
  };
}

export function placeOf(day: string) {
  const date = new Date(day);
  const nextWeek = new Date(date.getTime() + 7 * 86_400_000);
  return {
    weekday: WEEKDAYS[(date.getUTCDay() + 6) % 7] ?? '',
    month: date.getUTCMonth() + 1,
    date: date.getUTCDate(),
    nth: Math.ceil(date.getUTCDate() / 7),
    isLast: nextWeek.getUTCMonth() !== date.getUTCMonth(),
  };
}

/** For a series that starts on `day`. Undefined leaves the rule as it is. */
export function ruleOf(repeat: Repeat, day: string): string | null | undefined {
  const { frequency, interval, weekdays, monthlyOn, ends, until, count } = repeat;
  if (frequency === 'never') return null;
  if (frequency === 'kept') return undefined;
  const { weekday, month, date, nth, isLast } = placeOf(day);
  const which = isLast && (monthlyOn === 'last' || nth === 5) ? -1 : nth;
  const days = {
    DAILY: '',
    WEEKLY: `BYDAY=${WEEKDAYS.filter((each) => weekdays.includes(each)).join() || weekday}`,
    MONTHLY: monthlyOn === 'date' ? `BYMONTHDAY=${date}` : `BYDAY=${which}${weekday}`,
    YEARLY: `BYMONTHDAY=${date};BYMONTH=${month}`,
  }[frequency];
  const end = { never: '', until: `UNTIL=${until?.replaceAll('-', '')}`, count: `COUNT=${count}` }[
    ends
  ];
  return [`FREQ=${frequency}`, (interval ?? 1) > 1 && `INTERVAL=${interval}`, days, end]
    .filter(Boolean)
    .join(';');
}
