/** Turns the fields of a request into times and rules. */
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import { Unreadable } from '../typed/unreadable.js';
import { readRule, type Rule, tooOften } from './time/rules.js';
import type { Span } from './time/series.js';
import { DAY_MS, endOfDay } from './time/wall.js';
import { wallAt, type Zone } from './time/zones.js';

export function spanFrom(first: string, last: string): Span {
  const allDay = first.length === 10;
  if (allDay !== (last.length === 10))
    throw invalid('mixed_times', 'Give start and end both as days, or both as instants.');
  const [start, end] = [first, last].map((text) => Math.floor(Date.parse(text) / 1000) * 1000) as [
    number,
    number,
  ];
  if (end < start) throw invalid('ends_before_start', 'The event ends before it starts.');
  const days = (end - start) / DAY_MS;
  if (days > LIMITS.eventDays)
    throw invalid(
      'too_long',
      `An event lasts at most ${LIMITS.eventDays.toLocaleString('en')} days.`,
    );
  return allDay
    ? { allDay, start, days: Math.max(1, days), seconds: 0 }
    : { allDay, start, days: 0, seconds: (end - start) / 1000 };
}

export function ruleIn(text: string, allDay: boolean, zone: Zone): Rule {
  const { pattern, count, until, isFine } = readRule(text, allDay);
  if (isFine) throw tooOften();
  if (!until) return { pattern, count, until: null };
  const { wall, isDate, isUtc } = until;
  return { pattern, count, until: isDate ? endOfDay(wall) : isUtc ? wallAt(wall, zone) : wall };
}

/** Runs work on a series, whose faults become refusals. */
export function refusingBadRules<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw invalid('bad_rule', `The event can’t be saved. ${error.message}`);
  }
}
