import { Temporal } from 'temporal-polyfill';
import { isTimer, type Trigger } from './model.js';

/** No timer fires sooner, so that a loop through one can't spin. */
export const SHORTEST_WAIT_MS = 1000;

const HAS_OFFSET = /T.*(Z|[+-]\d\d(:?\d\d)?)(\[.*\])?$/i;

/**
 * When a trigger armed at `now` is due; null for one that no clock fires. Days, and dates without
 * an offset, are those of `timeZone`. Throws a RangeError for a value that isn't ISO 8601.
 */
export function dueTime(trigger: Trigger, now: Date, timeZone: string): Date | null {
  if (!isTimer(trigger)) return null;
  let due;
  if (trigger.type === 'duration') {
    due = Temporal.Instant.fromEpochMilliseconds(now.getTime())
      .toZonedDateTimeISO(timeZone)
      .add(Temporal.Duration.from(trigger.value));
  } else if (HAS_OFFSET.test(trigger.value)) {
    due = Temporal.Instant.from(trigger.value);
  } else {
    due = Temporal.PlainDateTime.from(trigger.value).toZonedDateTime(timeZone);
  }
  return new Date(Math.max(due.epochMilliseconds, now.getTime() + SHORTEST_WAIT_MS));
}
