/** One VEVENT. */
import { LIMITS } from '../../limits.js';
import { isAddress } from '../../mail/addresses.js';
import { clipped } from '../../text.js';
import { Unreadable } from '../../typed/unreadable.js';
import { type Answer, EVENT_TYPES, type Guest, type Traits } from '../model.js';
import { firstWalls, readRule, ruleFrom } from '../time/rules.js';
import { occurrenceAt, type Series, single, type Span, type Words } from '../time/series.js';
import { DAY_MS, endOfDay, LAST_WALL, readStamp, startOfDay, timeOfDay } from '../time/wall.js';
import type { Wall } from '../time/wall.js';
import { instantOf, wallAt, type Zone } from '../time/zones.js';
import type { Component, Property } from './parse.js';

export interface Reading {
  /** For times that name no zone. */
  home: Zone;
  zoneOf(name: string): Zone | undefined;
  warn(text: string): void;
}

export interface Moment {
  wall: Wall;
  isDate: boolean;
  /** Undefined if it names none. */
  zone: Zone | undefined;
}

export const PARTSTATS: Record<Answer, string> = {
  pending: 'NEEDS-ACTION',
  accepted: 'ACCEPTED',
  tentative: 'TENTATIVE',
  declined: 'DECLINED',
};

export function momentIn({ name, parameters, value }: Property, reading: Reading): Moment {
  const stamp = readStamp(value.trim());
  if (!stamp || stamp.wall > LAST_WALL) {
    const what = `${name.toUpperCase()} “${value.slice(0, 40)}”`;
    throw new Unreadable(`Its ${what} is no date up to 2199, written as 20270301T090000.`);
  }
  const { tzid } = parameters;
  const zone = stamp.isUtc ? 'UTC' : tzid && !stamp.isDate ? reading.zoneOf(tzid) : undefined;
  return { ...stamp, zone };
}

/** The key in `series` of the occurrence that a moment names. */
export function keyIn(series: Series, { wall, isDate, zone }: Moment): Wall {
  if (isDate) return wall + timeOfDay(series.start);
  // Midnight somewhere, written in UTC, is nearer to the day that is meant than to any other.
  if (series.allDay) return startOfDay(zone === 'UTC' ? wall + DAY_MS / 2 : wall);
  return !zone || zone === series.zone ? wall : wallAt(instantOf(wall, zone), series.zone);
}

const DURATION = /^([+-])?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;

function durationIn(text: string) {
  const [whole, sign, w = 0, d = 0, h = 0, m = 0, s = 0] = DURATION.exec(text) ?? [];
  if (!whole) return undefined;
  return { isNegative: sign === '-', days: +w * 7 + +d, seconds: +h * 3600 + +m * 60 + +s };
}

function lengthOf(start: Moment, zone: Zone, end: Moment | string | undefined, reading: Reading) {
  let length = { days: 0, seconds: 0, isNegative: false };
  if (typeof end === 'string') {
    const duration = durationIn(end);
    if (!duration) throw new Unreadable(`Its DURATION “${end.slice(0, 40)}” can’t be read.`);
    length = duration;
  } else if (end) {
    const [from, to] = start.isDate
      ? [start.wall, end.wall]
      : [instantOf(start.wall, zone), instantOf(end.wall, end.zone ?? zone)];
    length = { days: 0, seconds: (to - from) / 1000, isNegative: to < from };
  }
  if (length.isNegative) reading.warn('It ends before it starts, so its end was left out.');
  const { days, seconds } = length.isNegative ? { days: 0, seconds: 0 } : length;
  const inDays = days + Math.ceil((seconds * 1000) / DAY_MS);
  if (inDays > LIMITS.eventDays)
    throw new Unreadable(`It lasts more than ${LIMITS.eventDays.toLocaleString('en')} days.`);
  return start.isDate ? { days: Math.max(1, inDays), seconds: 0 } : { days, seconds };
}

/** In UTC, unless it is all day. */
export function spanOf(series: Series): Span {
  const { span, start, end } = occurrenceAt(series, series.start);
  return span.allDay ? span : { allDay: false, start, days: 0, seconds: (end - start) / 1000 };
}

/** Without its recurrence. */
export function timeIn(event: Component, reading: Reading): Series {
  const first = event.first('dtstart') ?? event.first('recurrence-id');
  if (!first) throw new Unreadable('It has no start.');
  const [start, last] = [momentIn(first, reading), event.first('dtend')];
  const zone = start.zone ?? reading.home;
  const end = last ? momentIn(last, reading) : event.first('duration')?.value;
  const length = lengthOf(start, zone, end, reading);
  return single({ allDay: start.isDate, start: start.wall, ...length }, zone);
}

const valuesOf = (event: Component, name: string) =>
  event
    .all(name)
    .flatMap((each) => each.value.split(',').map((value) => ({ ...each, value })))
    .filter(({ value }) => value.trim());

function addRule(series: Series, text: string, reading: Reading): void {
  const read = readRule(text, series.allDay);
  const { pattern, count, until: stamp } = read;
  let until = stamp?.wall ?? null;
  if (stamp?.isDate) until = endOfDay(stamp.wall);
  else if (stamp?.isUtc && !series.allDay) until = wallAt(stamp.wall, series.zone);
  if (!read.isFine && !series.rule) {
    series.rule = ruleFrom(pattern, series.start, { count, until });
    return;
  }
  const most = LIMITS.listedRepeats;
  const later = firstWalls(
    read,
    series.start,
    Math.min(count ?? Infinity, most + 1),
    until ?? undefined,
  )
    .filter((wall) => wall > series.start)
    .slice(0, (count ?? Infinity) - 1);
  if (later.length >= most)
    reading.warn(`It repeats so often that only its first ${most} times are kept.`);
  series.added.push(...later.slice(0, most - 1));
}

export function seriesIn(event: Component, reading: Reading): Series {
  const series = timeIn(event, reading);
  const [rules, added, skipped] = [
    event.all('rrule'),
    valuesOf(event, 'rdate'),
    valuesOf(event, 'exdate'),
  ];
  if (rules.length > 3 || added.length + skipped.length > LIMITS.eventExceptions)
    throw tooManyExceptions();
  for (const { value } of rules) addRule(series, value, reading);
  for (const property of added) {
    const [value = '', end] = property.value.split('/');
    const start = momentIn({ ...property, value }, reading);
    const key = keyIn(series, start);
    series.added.push(key);
    if (!end) continue;
    const zone = start.zone ?? series.zone;
    const last = /^\d/.test(end) ? momentIn({ ...property, value: end }, reading) : end;
    const period = { allDay: false, start: start.wall, ...lengthOf(start, zone, last, reading) };
    series.overrides[key] = { span: spanOf(single(period, zone)) };
  }
  series.skipped = skipped.map((property) => keyIn(series, momentIn(property, reading)));
  if (event.first('exrule'))
    reading.warn('Its EXRULE, which RFC 5545 has withdrawn, was left out.');
  return series;
}

export const tooManyExceptions = () =>
  new Unreadable(`It has more than ${LIMITS.eventExceptions.toLocaleString('en')} exceptions.`);

/** Those that it has. */
export function wordsIn(event: Component, reading: Reading): Partial<Words> {
  const read = (name: string, most: number, isLine: boolean) => {
    if (!event.properties.some((each) => each.name === name)) return undefined;
    const text = isLine ? event.text(name).replace(/\s+/g, ' ') : event.text(name);
    if (text.length > most)
      reading.warn(`Its ${name} was cut to ${most.toLocaleString('en')} characters.`);
    return clipped(text, most).trim();
  };
  return {
    title: read('summary', LIMITS.eventLineCharacters, true) || undefined,
    description: read('description', LIMITS.markdownCharacters, false),
    place: read('location', LIMITS.eventLineCharacters, true),
  };
}

function reminderIn(event: Component): number | null {
  for (const alarm of event.parts('valarm')) {
    const trigger = alarm.first('trigger');
    const lead =
      trigger && !/end/i.test(trigger.parameters.related ?? '') && durationIn(trigger.value);
    if (!lead || alarm.word('action') === 'NONE') continue;
    const minutes = lead.days * 1440 + Math.round(lead.seconds / 60);
    if ((lead.isNegative || !minutes) && minutes <= LIMITS.reminderDays * 1440) return minutes;
  }
  return null;
}

/** RFC 5545 has a class that isn't known treated as private. */
export const isPrivate = (event: Component) => !['', 'PUBLIC'].includes(event.word('class'));

export function traitsIn(event: Component): Traits {
  const categories = valuesOf(event, 'categories').map(({ value }) => value.trim().toLowerCase());
  const usual = event.first('attendee') ? 'meeting' : 'appointment';
  return {
    type: EVENT_TYPES.find((type) => categories.includes(type)) ?? usual,
    isPrivate: isPrivate(event),
    isUnavailable: event.word('x-microsoft-cdo-busystatus') === 'OOF',
    reminderMinutes: reminderIn(event),
  };
}

/** Its `organizer`, or each `attendee`, as far as they have a mail address. */
export const peopleIn = (event: Component, name: string): Guest[] =>
  event.all(name).flatMap(({ value, parameters: { cn = '', partstat = '' } }) => {
    const address = value.replace(/^mailto:/i, '').toLowerCase();
    const answer = (Object.keys(PARTSTATS) as Answer[]).find(
      (each) => PARTSTATS[each] === partstat.toUpperCase(),
    );
    const guest = {
      name: clipped(cn, LIMITS.nameCharacters),
      address,
      answer: answer ?? 'pending',
    };
    return isAddress(address) ? guest : [];
  });
