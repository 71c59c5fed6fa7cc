import { Temporal } from 'temporal-polyfill';

/**
 * When the clocks of a zone last reached this hour, counted once a day: an hour that they skip
 * comes when they have jumped, and one that they repeat comes the first time.
 */
export function lastTimeAt(hour: number, timeZone: string, now: Date): Date {
  const here = Temporal.Instant.fromEpochMilliseconds(now.getTime()).toZonedDateTimeISO(timeZone);
  for (let day = here.toPlainDate(); ; day = day.subtract({ days: 1 })) {
    const { epochMilliseconds } = day.toZonedDateTime({ timeZone, plainTime: { hour } });
    if (epochMilliseconds <= now.getTime()) return new Date(epochMilliseconds);
  }
}
