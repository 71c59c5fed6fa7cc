/** Between instants and wall clocks. */
import { Temporal } from 'temporal-polyfill';
import { oncePer } from '../../collections.js';
import { wallsOf } from './rules.js';
import { DAY_MS, LAST_WALL, type Wall, wallOf } from './wall.js';

/** A part of a VTIMEZONE. Offsets are in milliseconds. */
export interface Observance {
  isSummer: boolean;
  start: Wall;
  from: number;
  to: number;
  pattern: string | null;
  until: Wall | null;
  added: Wall[];
}

/** One that a file describes under a name of its own, such as Outlook's. */
export interface DescribedZone {
  name: string;
  observances: Observance[];
}

/** A name is IANA's. */
export type Zone = string | DescribedZone;

export const nameOf = (zone: Zone): string => (typeof zone === 'string' ? zone : zone.name);

export const zoned = (instant: number, zone: string) =>
  Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone);

/** In its proper spelling. */
export function ianaZone(name: string): string | undefined {
  try {
    return /^[a-z][\w/+-]*$/i.test(name) ? zoned(0, name).timeZoneId : undefined;
  } catch {
    return undefined;
  }
}

const FIRST_CHANGE = wallOf('1900-01-01');
const CACHED_ZONES = 200;

const changesIn = ({ start, from, to, pattern, until, added }: Observance) =>
  [start, ...added]
    .concat(pattern ? wallsOf(pattern, start, FIRST_CHANGE, until ?? LAST_WALL) : [])
    .map((wall) => ({ at: wall - from, from, to }));

/** Every event has its own copy of its zone. */
const worked = new Map<string, ReturnType<typeof changesIn>>();

const changesOf = oncePer(({ observances }: DescribedZone) => {
  const key = JSON.stringify(observances);
  const changes = worked.get(key) ?? observances.flatMap(changesIn).sort((a, b) => a.at - b.at);
  if (worked.size >= CACHED_ZONES) worked.clear();
  worked.set(key, changes);
  return changes;
});

export function offsetAt(instant: number, zone: Zone): number {
  if (zone === 'UTC') return 0;
  if (typeof zone === 'string') return zoned(instant, zone).offsetNanoseconds / 1e6;
  const changes = changesOf(zone);
  return changes.findLast(({ at }) => at <= instant)?.to ?? changes[0]?.from ?? 0;
}

export const wallAt = (instant: number, zone: Zone): Wall => instant + offsetAt(instant, zone);

/** As RFC 5545 has it: a time that comes twice is the first, and one that is skipped comes later. */
export function instantOf(wall: Wall, zone: Zone): number {
  const [before, after] = [offsetAt(wall - DAY_MS, zone), offsetAt(wall + DAY_MS, zone)];
  const fits = (offset: number) => offsetAt(wall - offset, zone) === offset;
  return wall - (before === after || fits(before) || !fits(after) ? before : after);
}
