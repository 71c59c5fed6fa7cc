/** Finds the zone that a TZID stands for. */
import { findIana } from 'windows-iana';
import { Unreadable } from '../../typed/unreadable.js';
import { firstWalls, readRule } from '../time/rules.js';
import { DAY_MS, readStamp } from '../time/wall.js';
import { ianaZone, type Observance, type Zone } from '../time/zones.js';
import type { Component } from './parse.js';

const MOST_OBSERVANCES = 200;
const MOST_ENDLESS = 4;
const NAME_CHARACTERS = 200;

const unreadable = () => new Unreadable('Its time zone is described in a way that can’t be read.');

function offsetIn(text: string): number {
  const [, sign, hours, minutes, seconds = 0] =
    /^([+-])?([01]\d):?(\d\d):?(\d\d)?$/.exec(text) ?? [];
  if (!hours) throw unreadable();
  return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + Number(minutes) * 60 + +seconds);
}

function observanceIn(part: Component): Observance {
  const start = readStamp(part.word('dtstart'))?.wall;
  if (start === undefined) throw unreadable();
  const [from, to] = [offsetIn(part.word('tzoffsetfrom')), offsetIn(part.word('tzoffsetto'))];
  const rule = part.first('rrule') && readRule(part.word('rrule'), true);
  if (rule) {
    const isYearly = rule.pattern.startsWith('FREQ=YEARLY');
    if (!isYearly || firstWalls(rule, start, 5, start + 1000 * DAY_MS).length > 4)
      throw unreadable();
  }
  const counted = rule?.count ? firstWalls(rule, start, rule.count).at(-1) : undefined;
  const until = rule?.until && rule.until.wall + (rule.until.isUtc ? from : 0);
  const added = part
    .all('rdate')
    .flatMap(({ value }) => value.split(','))
    .flatMap((text) => readStamp(text)?.wall ?? []);
  if (added.length > MOST_OBSERVANCES) throw unreadable();
  return {
    ...{ isSummer: part.name === 'daylight', start, from, to, added },
    ...{ pattern: rule?.pattern ?? null, until: counted ?? until ?? null },
  };
}

function described(name: string, component?: Component): Zone | undefined {
  const parts = component?.children.filter((part) => /^(standard|daylight)$/.test(part.name));
  if (!parts?.length) return undefined;
  if (parts.length > MOST_OBSERVANCES) throw unreadable();
  const observances = parts.map(observanceIn);
  if (observances.filter((each) => each.pattern && !each.until).length > MOST_ENDLESS)
    throw unreadable();
  return { name: name.slice(0, NAME_CHARACTERS), observances };
}

/** Such as `/mozilla.org/20050126_1/Europe/Rome`, or `W. Europe Standard Time`. */
const guessed = (name: string) =>
  [-3, -2]
    .map((parts) => name.split('/').slice(parts).join('/'))
    .concat(findIana(name, '001').slice(0, 1))
    .map(ianaZone)
    .find(Boolean);

/** IANA's data wins for its own names, since files often describe only the years that they need. */
export function zoneFinder(calendar: Component): (name: string) => Zone | undefined {
  const key = (name: string) => name.replace(/["\\]/g, '').trim().toLowerCase();
  const components = new Map(calendar.parts('vtimezone').map((it) => [key(it.text('tzid')), it]));
  const found = new Map<string, Zone | undefined>();
  return (given) => {
    const name = given.replace(/["\\\p{Cc}]/gu, '').trim();
    if (!found.has(name))
      found.set(
        name,
        ianaZone(name) ?? described(name, components.get(key(name))) ?? guessed(name),
      );
    return found.get(name);
  };
}
