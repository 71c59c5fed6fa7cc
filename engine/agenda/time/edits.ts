/** Changes to one occurrence, to the following ones, or to all. */
import { Unreadable } from '../../typed/unreadable.js';
import {
  firstWalls,
  partsOf,
  patternOf,
  type Rule,
  ruleFrom,
  weekdayInMonth,
  WEEKDAYS,
  wallsOf,
} from './rules.js';
import {
  type Content,
  keysOf,
  occurrenceAt,
  type Override,
  overridden,
  type Series,
  single,
  type Span,
  WORDS,
  type Words,
} from './series.js';
import { DAY_MS, endOfDay, startOfDay, timeOfDay, type Wall } from './wall.js';
import { instantOf, wallAt, type Zone } from './zones.js';

export interface Change extends Partial<Words> {
  /** In UTC, unless it is all day. */
  span?: Span;
  zone?: Zone;
  /** Null ends the repeating. With a count, `until` is worked out. */
  rule?: Rule | null;
}

/** With other keys for its exceptions. Those that get none are dropped. */
function rekeyed(series: Series, keyFor: (key: Wall) => Wall | undefined) {
  const overrides: Series['overrides'] = {};
  for (const key of overridden(series)) {
    const to = keyFor(key);
    if (to !== undefined) overrides[to] = series.overrides[key] ?? {};
  }
  const keys = (list: Wall[]) => list.flatMap((key) => keyFor(key) ?? []);
  return { added: keys(series.added), skipped: keys(series.skipped), overrides };
}

export function withoutOne(series: Series, key: Wall): Series {
  const rest = rekeyed(series, (each) => (each === key ? undefined : each));
  return { ...series, ...rest, skipped: [...rest.skipped, key] };
}

/** Only what differs from the series is kept, so that the rest goes on following it. */
export function editOne(content: Content, key: Wall, change: Change & Override): Content {
  const { series } = content;
  const had = series.overrides[key];
  const own: Override = { sequence: change.sequence ?? had?.sequence };
  for (const name of WORDS) {
    const text = change[name] ?? had?.[name];
    if (text !== undefined && text !== content[name]) own[name] = text;
  }
  const span = change.span ?? had?.span;
  const usual = occurrenceAt({ ...series, overrides: {} }, key);
  const moved = occurrenceAt({ ...series, overrides: { [key]: { span } } }, key);
  if (moved.start !== usual.start || moved.end !== usual.end || moved.span.allDay !== series.allDay)
    own.span = span;
  return { ...content, series: { ...series, overrides: { ...series.overrides, [key]: own } } };
}

/** What lies before an occurrence, if anything does, and what lies from it on. */
export function splitAt(series: Series, key: Wall): [Series | null, Series] {
  const { rule, start } = series;
  const earlier = rule ? wallsOf(rule.pattern, start, start + 1, key - 1) : [];
  const isRuled = !!rule && wallsOf(rule.pattern, start, key, key).length > 0;
  const [next] =
    rule && !isRuled ? keysOf({ ...single(series, 'UTC'), rule }, key, key + 1500 * DAY_MS) : [key];
  const upTo = (part: Rule) => ({ count: null, until: Math.min(key - 1000, part.until ?? key) });
  const before: Series = {
    ...{ ...series, rule: rule && ruleFrom(rule.pattern, start, upTo(rule)) },
    ...rekeyed(series, (each) => (each < key ? each : undefined)),
  };
  // An occurrence that was added by itself would put the rule out of step if it became the start.
  const from = key === start ? key : (next ?? key);
  const count = rule?.count ? Math.max(1, rule.count - earlier.length - Number(key > start)) : null;
  const after: Series = {
    ...{ ...series, start: from, rule: rule && ruleFrom(rule.pattern, from, { ...rule, count }) },
    ...rekeyed(series, (each) => (each >= key ? each : undefined)),
  };
  const first = Math.min(start, ...series.added, ...overridden(series));
  return [keysOf(before, first, key - 1).length ? before : null, after];
}

const monthOf = (wall: Wall) => new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth();
const isByMonth = (pattern: string) => /FREQ=(MONTH|YEAR)LY/.test(pattern);

/** The pattern and the start of a series whose occurrence at `key` goes to `to`. */
function following(pattern: string, start: Wall, key: Wall, to: Wall): [string, Wall] {
  const parts = partsOf(pattern);
  for (const name of ['BYHOUR', 'BYMINUTE', 'BYSECOND']) parts[name] = undefined;
  const days = (startOfDay(to) - startOfDay(key)) / DAY_MS;
  if (!days) return [patternOf(parts), start + to - key];

  const { FREQ, BYDAY, BYMONTH, BYMONTHDAY, BYSETPOS, BYYEARDAY, BYWEEKNO } = parts;
  const isPlain = isByMonth(pattern)
    ? /^([+-]?\d\w\w)?$/.test(BYDAY ?? '') &&
      /^\d*$/.test(`${BYMONTHDAY ?? ''}${BYMONTH ?? ''}`) &&
      !(BYMONTH && FREQ === 'MONTHLY')
    : !BYMONTH && !BYMONTHDAY;
  if (!isPlain || BYSETPOS || BYYEARDAY || BYWEEKNO) {
    throw new Unreadable('Its rule can’t follow it to another day. Choose anew how it repeats.');
  }
  if (!isByMonth(pattern)) {
    const turned = (day: string) => WEEKDAYS.at((WEEKDAYS.indexOf(day) + days) % 7);
    parts.BYDAY = BYDAY?.split(',').map(turned).join();
    if (BYDAY?.includes(',') && Number(parts.INTERVAL) > 1) parts.WKST = turned(parts.WKST ?? 'MO');
    return [patternOf(parts), start + to - key];
  }
  const date = new Date(to);
  if (BYDAY) parts.BYDAY = weekdayInMonth(to, BYDAY.startsWith('-'));
  else parts.BYMONTHDAY = String(date.getUTCDate());
  if (FREQ === 'YEARLY') parts.BYMONTH = String(date.getUTCMonth() + 1);
  const month = monthOf(start) + monthOf(to) - monthOf(key);
  const first = Date.UTC(Math.floor(month / 12), month % 12) + timeOfDay(to);
  return [patternOf(parts), firstWalls({ pattern: patternOf(parts) }, first, 1)[0] ?? to];
}

/** A series starts at the first time that fits its rule. */
export function repeating(series: Series, rule: Rule): Series {
  const [start] = firstWalls(
    rule,
    series.start,
    1,
    rule.count ? undefined : (rule.until ?? undefined),
  );
  if (start === undefined) throw new Unreadable('No day from its start to its end fits its rule.');
  const ends = { count: rule.count, until: rule.count ? null : rule.until };
  return { ...series, start, rule: ruleFrom(rule.pattern, start, ends) };
}

/** A span in UTC, as a series in `zone` holds it. */
export function inZone(span: Span, zone: Zone, repeats: boolean): Series {
  if (span.allDay) return single(span, zone);
  const start = wallAt(span.start, zone);
  // In the hour that comes twice, the wall clock can't say which is meant.
  const isClear = instantOf(start, zone) === span.start;
  return isClear || repeats ? single({ ...span, start }, zone) : single(span, 'UTC');
}

function retimed(series: Series, key: Wall, change: Change): Series {
  const { rule: had } = series;
  const { zone = series.zone, rule = had } = change;
  const target = change.span
    ? inZone(change.span, zone, !!rule)
    : single({ ...series, start: key }, zone);
  if (!rule && (had || !series.added.length)) return target;

  const shift = target.start - key;
  let moved: Series = { ...target, start: series.start + shift };
  if (change.rule) moved = repeating(moved, change.rule);
  else if (had) {
    const [pattern, start] = following(had.pattern, series.start, key, target.start);
    // It ends on the day to which the last day that could have an occurrence goes.
    const lastDay = had.until && startOfDay(had.until - timeOfDay(series.start));
    const reach = lastDay && lastDay + startOfDay(target.start) - startOfDay(key);
    const until = had.count || !reach ? null : endOfDay(reach);
    moved = { ...moved, start, rule: ruleFrom(pattern, start, { count: had.count, until }) };
  }
  // “The second Tuesday” may be up to a week from “the second Wednesday” less a day.
  const slack = !change.rule && had && isByMonth(had.pattern) ? 8 * DAY_MS : 0;
  const keyFor = (each: Wall) =>
    series.added.includes(each)
      ? each + shift
      : keysOf(moved, each + shift - slack, each + shift + slack)[0];
  return { ...moved, ...rekeyed(series, keyFor) };
}

/** The change is said of the occurrence at `key`. The others move as far, and keep their exceptions. */
export function editAll(content: Content, key: Wall, change: Change): Content {
  const own = { ...content.series.overrides[key] };
  const edited = { ...content };
  for (const name of WORDS) {
    const text = change[name];
    if (text !== undefined) [edited[name], own[name]] = [text, undefined];
  }
  if (change.span) own.span = undefined;
  const { overrides } = content.series;
  const series = {
    ...content.series,
    overrides: { ...overrides, ...(key in overrides && { [key]: own }) },
  };
  const isRetimed = change.span || change.zone || change.rule !== undefined;
  return { ...edited, series: isRetimed ? retimed(series, key, change) : series };
}
