/** Times and rules for people to read in mail and notifications. */
import { RRuleTemporal } from 'rrule-temporal';
import { toText } from 'rrule-temporal/totext';
import type { Occurrence, Series } from './series.js';
import { basicText, DAY_MS, startOfDay, timeOfDay } from './wall.js';

const daysIn = (locale: string) =>
  new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeZone: 'UTC' });
const SHORT_DAYS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

export const dayInWords = (day: string, locale: string): string =>
  daysIn(locale).format(new Date(day));

const clockIn = (timeZone: string, locale: string) =>
  new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeStyle: 'short', timeZone });

export const instantInWords = (instant: number, timeZone: string, locale: string): string =>
  `${clockIn(timeZone, locale).format(instant)} (${timeZone})`;

export function whenInWords(
  { span, start, end }: Occurrence,
  timeZone: string,
  locale = 'en-GB',
): string {
  if (span.allDay)
    return daysIn(locale).formatRange(span.start, span.start + (span.days - 1) * DAY_MS);
  return `${clockIn(timeZone, locale).formatRange(start, end)} (${timeZone})`;
}

/** The last day on which the rule may give an occurrence. */
export const lastDayOf = ({ rule, start }: Series) =>
  rule && rule.until !== null ? startOfDay(rule.until - timeOfDay(start)) : null;

export function ruleInWords(series: Series): string | null {
  const { rule, start } = series;
  if (!rule) return null;
  const rruleString = `DTSTART:${basicText(start)}Z\nRRULE:${rule.pattern}`;
  const text = toText(new RRuleTemporal({ rruleString }), 'en', { excludeTzAbbreviation: true })
    // The time stands beside it, in the reader's zone.
    .replace(/ at \d[\d:]* ?([AP]M)?/, '');
  const last = lastDayOf(series);
  const end = rule.count
    ? `, ${rule.count} times`
    : last
      ? `, until ${SHORT_DAYS.format(last)}`
      : '';
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${end}`;
}
