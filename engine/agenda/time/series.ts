/** When an event takes place. */
import { type Rule, wallsOf } from './rules.js';
import { DAY_MS, dayOf, LAST_WALL, type Wall } from './wall.js';
import { instantOf, type Zone } from './zones.js';

/** Its days follow the wall clock, and its seconds are exact. */
export interface Span {
  allDay: boolean;
  start: Wall;
  days: number;
  seconds: number;
}

export const WORDS = ['title', 'description', 'place'] as const;
export type Words = Record<(typeof WORDS)[number], string>;

/** What one occurrence has of its own. */
export interface Override extends Partial<Words> {
  /** In UTC, unless it is all day. */
  span?: Span;
  /** That of the invitation which made it. */
  sequence?: number;
}

/** An occurrence's key is the start that the series gives it, wherever it has been moved. */
export interface Series extends Span {
  zone: Zone;
  rule: Rule | null;
  added: Wall[];
  skipped: Wall[];
  overrides: Record<Wall, Override>;
}

export interface Content extends Words {
  series: Series;
}

export interface Occurrence {
  key: Wall;
  span: Span;
  /** Instants. */
  start: number;
  end: number;
}

export const single = (span: Span, zone: Zone): Series => ({
  ...{ allDay: span.allDay, start: span.start, days: span.days, seconds: span.seconds },
  ...{ zone, rule: null, added: [], skipped: [], overrides: {} },
});

export const overridden = (series: Series): Wall[] => Object.keys(series.overrides).map(Number);

export const recurs = (series: Series): boolean =>
  !!series.rule || [...series.added, ...overridden(series)].some((key) => key !== series.start);

/** A whole day is the day in `dayZone`, for it is the same date for everybody. */
export function occurrenceAt(series: Series, key: Wall, dayZone = series.zone): Occurrence {
  const moved = series.overrides[key]?.span;
  const { allDay, days, seconds } = moved ?? series;
  const span = moved ?? { allDay, days, seconds, start: key };
  const zone = allDay ? dayZone : moved ? 'UTC' : series.zone;
  const start = instantOf(span.start, zone);
  const end = (days ? instantOf(span.start + days * DAY_MS, zone) : start) + seconds * 1000;
  return { key, span, start, end };
}

export const wordsAt = ({ series, ...words }: Content, key: Wall): Words => {
  const own = series.overrides[key];
  return {
    title: own?.title ?? words.title,
    description: own?.description ?? words.description,
    place: own?.place ?? words.place,
  };
};

/** From `from` to `to`, both included, in order. */
export function keysOf(series: Series, from: Wall, to: Wall): Wall[] {
  const { rule, start, added } = series;
  const listed = [start, ...added, ...overridden(series)].filter((key) => key >= from && key <= to);
  const ruled = rule ? wallsOf(rule.pattern, start, from, Math.min(to, rule.until ?? to)) : [];
  const skipped = new Set(series.skipped);
  return [...new Set([...listed, ...ruled])]
    .filter((key) => !skipped.has(key))
    .sort((a, b) => a - b);
}

export const hasKey = (series: Series, key: Wall): boolean => keysOf(series, key, key).length > 0;

const lengthOf = ({ days, seconds }: Span) => days * DAY_MS + seconds * 1000;

/** Those that lie at least partly in the period, which doesn't include `to`. The earliest is first. */
export function occurrencesIn(series: Series, from: number, to: number, dayZone?: Zone) {
  // No zone is as much as a day from UTC.
  const near = (span: Span) =>
    span.start < to + DAY_MS && span.start + lengthOf(span) > from - DAY_MS;
  const moved = overridden(series).filter((key) => {
    const span = series.overrides[key]?.span;
    return span && near(span) && !series.skipped.includes(key);
  });
  const keys = keysOf(series, from - DAY_MS - lengthOf(series), to + DAY_MS);
  return [...new Set([...keys, ...moved])]
    .map((key) => occurrenceAt(series, key, dayZone))
    .filter(({ start, end }) => start < to && (end > from || start >= from))
    .sort((a, b) => a.start - b.start);
}

/** Instants between which all occurrences lie, in any zone. The last is null for an endless series. */
export function boundsOf(series: Series): [number, number | null] {
  const { rule, start, added } = series;
  const spans = [start, rule?.until ?? start, ...added, ...overridden(series)].map(
    (key) => series.overrides[key]?.span ?? { ...series, start: key },
  );
  const first = Math.min(start, ...spans.map((span) => span.start));
  const ends = spans.map((span) => span.start + lengthOf(span));
  const last = Math.max((rule?.until ?? start) + lengthOf(series), ...ends);
  return [first - DAY_MS, rule && rule.until === null ? null : last + DAY_MS];
}

/** The first that starts at `from` or later. */
export function nextOccurrence(series: Series, from: number): Occurrence | undefined {
  const [first, last] = boundsOf(series);
  const end = last ?? LAST_WALL;
  for (let [at, step] = [Math.max(from, first), 8 * DAY_MS]; at <= end; at += step, step *= 4) {
    const found = occurrencesIn(series, at, at + step).find(({ start }) => start >= from);
    if (found) return found;
  }
  return undefined;
}

/** As answers give them: instants, or days of which the end is the one after the last. */
export function timesOf({ span, start, end }: Occurrence) {
  const { allDay } = span;
  return allDay
    ? { allDay, start: dayOf(span.start), end: dayOf(span.start + span.days * DAY_MS) }
    : { allDay, start: new Date(start).toISOString(), end: new Date(end).toISOString() };
}
