/** The VTIMEZONE that a file needs for each zone that it names. */
import ICAL from 'ical.js';
import { weekdayInMonth } from '../time/rules.js';
import { DAY_MS, basicText, wallText } from '../time/wall.js';
import { nameOf, type Observance, offsetAt, type Zone, zoned } from '../time/zones.js';

/** As jCal (RFC 7265) has them. */
export type JProperty = [name: string, parameters: object, type: string, ...values: unknown[]];
export type JComponent = [name: string, properties: JProperty[], children: JComponent[]];

export const ruleProperty = (rule: string): JProperty => [
  'rrule',
  {},
  'recur',
  ICAL.Recur.fromString(rule).toJSON(),
];

const YEAR_MS = 366 * DAY_MS;

/** Each change from `from` until after `now`. If the last two are a year's, they go on for ever. */
function observancesOf(zone: string, from: number, now: number): Observance[] {
  const plain = { pattern: null, until: null, added: [] };
  const first = Math.floor(from / DAY_MS) * DAY_MS - 2 * DAY_MS;
  let offset = offsetAt(first, zone);
  const all: Observance[] = [{ ...plain, isSummer: false, start: first, from: offset, to: offset }];
  const after = (at: number) => zoned(at, zone).getTimeZoneTransition('next')?.epochMilliseconds;
  let at = after(first);
  for (; at !== undefined && at < Math.max(from, now) + YEAR_MS; at = after(at)) {
    const to = offsetAt(at, zone);
    all.push({ ...plain, isSummer: to > offset, start: at + offset, from: offset, to });
    offset = to;
  }
  if (at === undefined || all.length < 3) return all;
  for (const last of all.slice(-2)) {
    const month = new Date(last.start).getUTCMonth() + 1;
    last.pattern = `FREQ=YEARLY;BYMONTH=${month};BYDAY=${weekdayInMonth(last.start, true)}`;
  }
  return all;
}

const offsetText = (ms: number) => `${ms < 0 ? '-' : '+'}${wallText(Math.abs(ms)).slice(11, 16)}`;

function observance({ isSummer, start, from, to, pattern, until, added }: Observance): JComponent {
  const end = until === null ? '' : `;UNTIL=${basicText(until - from)}Z`;
  const properties: JProperty[] = [
    ['dtstart', {}, 'date-time', wallText(start)],
    ['tzoffsetfrom', {}, 'utc-offset', offsetText(from)],
    ['tzoffsetto', {}, 'utc-offset', offsetText(to)],
    ...(pattern ? [ruleProperty(pattern + end)] : []),
    ...added.map((wall): JProperty => ['rdate', {}, 'date-time', wallText(wall)]),
  ];
  return [isSummer ? 'daylight' : 'standard', properties, []];
}

export function zoneComponent(zone: Zone, from: number, now: number): JComponent {
  const observances = typeof zone === 'string' ? observancesOf(zone, from, now) : zone.observances;
  return ['vtimezone', [['tzid', {}, 'text', nameOf(zone)]], observances.map(observance)];
}
