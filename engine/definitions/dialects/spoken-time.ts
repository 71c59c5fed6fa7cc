export interface SpokenTime {
  /** ISO 8601. */
  duration: string;
  /** It said “business” or “working”. */
  isWorking: boolean;
}

const COUNTS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const UNITS: [RegExp, number, 'seconds' | 'days' | 'months'][] = [
  [/^(milliseconds?|ms)$/, 0.001, 'seconds'],
  [/^(seconds?|secs?|s|sekunden?)$/, 1, 'seconds'],
  [/^(minutes?|mins?|minuten)$/, 60, 'seconds'],
  [/^(hours?|hrs?|h|stunden?|heures?)$/, 3600, 'seconds'],
  [/^(days?|d|tag(en?)?|jours?)$/, 1, 'days'],
  [/^(weeks?|w|wochen?|semaines?)$/, 7, 'days'],
  [/^(months?|monat(en?)?|mois)$/, 1, 'months'],
  [/^(years?|jahr(en?)?)$/, 12, 'months'],
];
const SPOKEN =
  /^(?:(?:after|wait(?: for)?|within|in|nach|après) )?(\d{1,6}(?:[.,]\d\d?)?(?!\d)|[a-z]+(?= )) ?(business |working |work ?|werk|arbeits)?([a-z]+)(?: (?:later|passed|elapsed|timeout|warten))?$/;

/** Reads “7 days”, “after 48 hours” or “2 business weeks”. Anything more is not guessed at. */
export function readSpokenTime(text: string): SpokenTime | undefined {
  const words = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const [, count = '', working, unitName = ''] = SPOKEN.exec(words) ?? [];
  const [, size, unit] = UNITS.find(([pattern]) => pattern.test(unitName)) ?? [];
  const number = /^an?$/.test(count) ? 1 : COUNTS.indexOf(count) + 1 || +count.replace(',', '.');
  if (!size || !(number >= 0)) return undefined;
  const isWorking = !!working;
  const amount = number * (isWorking && size === 7 ? 5 : size);
  if (Number.isInteger(amount) && unit !== 'seconds') {
    return { duration: `P${amount}${unit === 'days' ? 'D' : 'M'}`, isWorking };
  }
  const seconds = Math.round(
    amount * { seconds: 1, days: 86_400, months: 2_592_000 }[unit ?? 'seconds'],
  );
  const [per, letter] = seconds % 3600 ? (seconds % 60 ? [1, 'S'] : [60, 'M']) : [3600, 'H'];
  return { duration: `PT${seconds / per}${letter}`, isWorking };
}
