/** The events of an iCalendar file. One that can't be read is left out with a warning. */
import { createHash } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import { groupBy } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import type { Recipient } from '../../mail/outbox.js';
import { invalid } from '../../refusal.js';
import { Unreadable } from '../../typed/unreadable.js';
import type { Guest, Traits } from '../model.js';
import { type Change, editAll, editOne, splitAt, withoutOne } from '../time/edits.js';
import { type Content, hasKey, single } from '../time/series.js';
import { basicText } from '../time/wall.js';
import { ianaZone, nameOf } from '../time/zones.js';
import { type Component, parseCalendars } from './parse.js';
import * as one from './read-event.js';
import { zoneFinder } from './read-zones.js';

/** A VEVENT that stands for one occurrence, or with `isOnwards` for the following too. */
export interface Instance extends Change {
  moment: one.Moment;
  sequence: number;
  isCancelled: boolean;
  isOnwards: boolean;
}

export interface Entry {
  uid: string;
  sequence: number;
  /** Null if it is cancelled as a whole. */
  content: Content | null;
  /** If the file has only some occurrences and not their series. `content` is then made of these. */
  instances: Instance[] | null;
  traits: Traits;
  organiser: Recipient | null;
  attendees: Guest[];
}

export interface Calendar {
  method: string;
  entries: Entry[];
  /** The UIDs of those that were left out. */
  unread: string[];
  warnings: string[];
}

const MOST_WARNINGS = 50;
const UID_CHARACTERS = 500;
const BREATH_MS = 20;

export const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);

/** One without a UID is known by what it says. */
function uidOf(event: Component): string {
  const uid = event.text('uid').trim();
  if (uid) return uid.length > UID_CHARACTERS ? hashOf(uid) : uid;
  return hashOf(['summary', 'dtstart', 'dtend', 'location', 'rrule'].map(event.word));
}

const sequenceOf = (event: Component) => Number(/^\d{1,9}$/.exec(event.word('sequence'))?.[0] ?? 0);

/** The later of the two wins where they speak of the same occurrence. */
export function withInstance(content: Content, instance: Instance): Content | null {
  const { series } = content;
  const key = one.keyIn(series, instance.moment);
  if (instance.sequence < (series.overrides[key]?.sequence ?? 0)) return content;
  if (instance.isCancelled) {
    const rest = instance.isOnwards ? splitAt(series, key)[0] : withoutOne(series, key);
    return rest && { ...content, series: rest };
  }
  const added = hasKey(series, key) ? series.added : [...series.added, key];
  return editOne({ ...content, series: { ...series, added } }, key, instance);
}

export const withInstances = (content: Content | null, instances: Instance[]) =>
  instances.reduce((all, each) => all && withInstance(all, each), content);

/** A change from some occurrence on makes a series of its own, as it does in Espalier. */
function divided(entry: Entry, changes: Instance[]): Entry[] {
  const parts: Entry[] = [];
  let { content } = entry;
  for (const change of changes.toSorted((a, b) => b.moment.wall - a.moment.wall)) {
    if (!content) break;
    const key = one.keyIn(content.series, change.moment);
    const [before, series] = splitAt(content.series, key);
    const uid = before ? `${entry.uid}_R${basicText(key)}` : entry.uid;
    parts.push({ ...entry, uid, content: editAll({ ...content, series }, key, change) });
    if (!before) return parts;
    content = { ...content, series: before };
  }
  return [{ ...entry, content }, ...parts];
}

function entriesOf(uid: string, given: Component[], method: string, reading: one.Reading): Entry[] {
  if (given.length > LIMITS.eventExceptions) throw one.tooManyExceptions();
  const events = given.toSorted((a, b) => sequenceOf(a) - sequenceOf(b));
  const master = events.findLast((event) => !event.first('recurrence-id'));
  const [lead = master] = master ? [] : events;
  if (!lead) return [];
  for (const line of events.flatMap((event) => event.faults))
    reading.warn(`Its line “${line.slice(0, 60)}” can’t be read, and was passed over.`);
  const isCancelled = (event: Component) =>
    method === 'CANCEL' || event.word('status') === 'CANCELLED';
  const instances = events.flatMap((event): Instance[] => {
    const id = event.first('recurrence-id');
    if (!id) return [];
    const instance = {
      ...{ moment: one.momentIn(id, reading), sequence: sequenceOf(event) },
      ...{ isCancelled: isCancelled(event), isOnwards: /future/i.test(id.parameters.range ?? '') },
    };
    return [
      { ...instance, ...one.wordsIn(event, reading), span: one.spanOf(one.timeIn(event, reading)) },
    ];
  });
  const [organiser] = one.peopleIn(lead, 'organizer');
  const entry: Entry = {
    ...{ uid, sequence: sequenceOf(lead), content: null, instances: master ? null : instances },
    traits: { ...one.traitsIn(lead), isPrivate: events.some(one.isPrivate) },
    organiser: organiser ? { name: organiser.name, address: organiser.address } : null,
    attendees: one.peopleIn(lead, 'attendee'),
  };
  if (method === 'REPLY' || (master && isCancelled(master))) return [entry];

  const { title = '(No title)', description = '', place = '' } = one.wordsIn(lead, reading);
  const words = { title, description, place };
  if (!master) {
    const [first] = instances.filter((each) => !each.isCancelled);
    if (!first) return [entry];
    const { wall: start, isDate: allDay, zone = reading.home } = first.moment;
    const series = single({ allDay, start, days: Number(allDay), seconds: 0 }, zone);
    return [{ ...entry, content: withInstances({ ...words, series }, instances) }];
  }
  const parts = groupBy(instances, (each) => each.isOnwards && !each.isCancelled);
  const content = withInstances(
    { ...words, series: one.seriesIn(master, reading) },
    parts.get(false) ?? [],
  );
  return divided({ ...entry, content }, parts.get(true) ?? []);
}

function readingOf(
  calendar: Component,
  personsZone: string,
  warn: one.Reading['warn'],
): one.Reading {
  const find = zoneFinder(calendar);
  const home = ianaZone(calendar.text('x-wr-timezone')) ?? personsZone;
  function zoneOf(name: string) {
    const zone = find(name);
    if (!zone)
      warn(`The time zone “${name.slice(0, 60)}” is unknown, so ${nameOf(home)} stands for it.`);
    return zone;
  }
  return { home, zoneOf, warn };
}

/** Times that name no zone are in the calendar's own, or else in `personsZone`. */
export async function readCalendar(bytes: Buffer, personsZone: string): Promise<Calendar> {
  const began = Date.now();
  const calendars = parseCalendars(bytes);
  const method = calendars[0]?.word('method') ?? '';
  const [entries, unread, warnings] = [new Map<string, Entry>(), [] as string[], new Set<string>()];
  let breathed = began;
  for (const calendar of calendars) {
    const reading = readingOf(calendar, personsZone, (text) => void warnings.add(text));
    const others = calendar.parts('vtodo').length + calendar.parts('vjournal').length;
    if (others)
      warnings.add(`To-dos and journal entries are no events, and were left out: ${others}.`);
    for (const [uid, events] of groupBy(calendar.parts('vevent'), uidOf)) {
      const name = `“${events[0]?.text('summary').slice(0, 60) || uid.slice(0, 60)}”`;
      const warn = (text: string) => void warnings.add(`${name}: ${text}`);
      try {
        for (const entry of entriesOf(uid, events, method, { ...reading, warn }))
          entries.set(entry.uid, entry);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        warnings.add(`${name} was left out. ${error.message}`);
        unread.push(uid);
      }
      if (entries.size + unread.length > LIMITS.eventsPerCalendar)
        throw tooLarge(`has more than ${LIMITS.eventsPerCalendar.toLocaleString('en')} events`);
      if (Date.now() - breathed < BREATH_MS) continue;
      if (Date.now() - began > LIMITS.calendarSeconds * 1000)
        throw tooLarge(`takes more than ${LIMITS.calendarSeconds} seconds to read`);
      await breathe();
      breathed = Date.now();
    }
  }
  const listed = [...warnings].slice(0, MOST_WARNINGS);
  if (warnings.size > MOST_WARNINGS) listed.push(`And ${warnings.size - MOST_WARNINGS} more.`);
  return {
    method,
    entries: [...entries.values()],
    unread,
    warnings: listed.map((text) => text.toWellFormed()),
  };
}

const tooLarge = (why: string) =>
  invalid('calendar_too_large', `The calendar ${why}. Export a shorter period.`);
