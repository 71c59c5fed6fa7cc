/** The dates that git, Subversion and feeds write. */
import { FIRST_DAY, LAST_DAY } from '../../calendar/days.js';
import { clipped } from '../../text.js';
import { type Moment, unreadable } from './commit.js';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const TIME = String.raw`(?<time>\d\d?:\d\d(?::\d\d)?)(?:\.\d+)?`;
const ZONE = String.raw`(?: ?(?<zone>z|gmt|utc|[+-]\d\d:?\d\d))?`;
const SPELLINGS = [
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<date>\d\d)(?:[t ]${TIME}${ZONE})?`,
  String.raw`[a-z]{3} (?<month>[a-z]{3}) (?<date>\d\d?) ${TIME} (?<year>\d{4})${ZONE}`,
  String.raw`(?:[a-z]{3}, )?(?<date>\d\d?) (?<month>[a-z]{3}) (?<year>\d{4}) ${TIME}${ZONE}`,
].map((spelling) => new RegExp(`^${spelling}$`));

function offsetOf(zone?: string): number | null {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(zone ?? '') ?? [];
  return zone ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) : null;
}

function momentIn(text: string): Moment | undefined {
  const [, seconds] = /^(\d{9,10})(?: [+-]\d{4})?$/.exec(text) ?? [];
  if (seconds) return momentIn(new Date(Number(seconds) * 1000).toISOString().toLowerCase());
  const parts = SPELLINGS.map((spelling) => spelling.exec(text)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { year, month = '', date = '', time, zone } = parts;
  const number = String(Number(month) || MONTHS.indexOf(month) + 1);
  const day = `${year}-${number.padStart(2, '0')}-${date.padStart(2, '0')}`;
  const instant = new Date(`${day}T${(time ?? '0:00').replace(/^\d:/, '0$&')}Z`);
  // 30 February would roll over into March.
  if (!instant.toJSON()?.startsWith(day) || day < FIRST_DAY || day > LAST_DAY) return undefined;
  return { day, time: time ? instant.getTime() : null, offset: offsetOf(zone) };
}

export function readMoment(written: string, line: number, advice = ''): Moment {
  const text = clipped(written.trim(), 100).replace(/\s+/g, ' ');
  const moment = momentIn(text.toLowerCase());
  if (moment) return moment;
  const fault = text ? `the date “${text}”, which can’t be read` : 'an entry with no date';
  throw unreadable(`Line ${line} has ${fault}. ${advice}`.trim());
}
