/** Numbers, durations, dates and links, as the file's own settings say that they are written. */
import type { Day } from '../../calendar/days.js';
import { quoted } from '../../exchange/losses.js';
import { plainWords } from '../../exchange/names.js';
import type { LinkType } from '../../planning/plan.js';
import { CONSTRAINTS, dayOf, LINK_CODES, misread, type Span, unreadable } from '../reading.js';
import type { MpxRecord } from './records.js';
import { monthOf, NOT_AVAILABLE, UNITS, vocabulary, YES } from './words.js';

const VALUE_CHARACTERS = 80;
const ORDERS = ['month, day, year', 'day, month, year', 'year, month, day'];
const SPAN = /^([+-]?) ?([\d.,]+) ?(\p{L}*%?)\.? ?\??$/u;
const LINK =
  /(\d{1,9}) ?([a-z]{2})? ?([+-] ?\d{1,9}(?:[.,]\d{1,9})? ?[a-z]{0,9}%?\??)? ?(?:[,;|\t] ?|$)/y;

const isMissing = (text: string) => NOT_AVAILABLE.includes(text.trim().toLowerCase());

export class Values {
  /** Of the record that is being read, for messages. */
  line = 0;
  readonly dayMinutes: number;
  private readonly weekMinutes: number;
  private readonly thousands: string;
  private readonly order: string | undefined;
  private readonly defaults: string[];
  private readonly words;

  constructor(records: MpxRecord[]) {
    const fieldsOf = (type: number) => {
      const record = records.find((each) => each.type === type);
      this.line = record?.line ?? 0;
      return record?.fields ?? [];
    };
    this.words = vocabulary(fieldsOf(60));
    this.thousands = fieldsOf(10)[3] ?? '';
    this.order = ORDERS[parseInt(fieldsOf(12)[0] ?? '')];
    this.defaults = fieldsOf(11);
    this.dayMinutes = Math.abs(this.number(this.defaults[3]) || 8) * 60;
    this.weekMinutes = Math.abs(this.number(this.defaults[4]) || 40) * 60;
  }

  private short(text: string, what: string): string {
    if (text.length > VALUE_CHARACTERS) throw misread(this.line, text, what);
    return text.replace(/\s+/g, ' ').trim();
  }

  number(text = ''): number | null {
    if (isMissing(text)) return null;
    const digits = this.short(text, 'a number').replace(/ ?%$/, '');
    const [, mark] = /^-?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:[.,]\d+)?$/.exec(digits) ?? [];
    const isGrouped = mark && (mark === this.thousands || /[.,].*[.,]/.test(digits));
    const plain = (isGrouped ? digits.replaceAll(mark, '') : digits).replace(',', '.');
    if (!/^-?(\d{1,12}(\.\d*)?|\.\d+)$/.test(plain)) throw misread(this.line, text, 'a number');
    return Number(plain);
  }

  flag(text = ''): boolean | null {
    return text ? YES.includes(plainWords(this.short(text, 'yes or no'))) : null;
  }

  /** With no unit, it has the file's usual one for durations or for work. */
  span(text = '', isWork = false): Span | null {
    if (isMissing(text)) return null;
    const what = 'a duration such as 3d, in a language that Espalier reads';
    const [, sign, digits, word = ''] = SPAN.exec(this.short(text, what)) ?? [];
    if (!digits) throw misread(this.line, text, what);
    const amount = (this.number(digits) ?? 0) * (sign === '-' ? -1 : 1);
    if (word.endsWith('%')) return { days: amount / 100, isShare: true };
    const usual = UNITS[parseInt(this.defaults[isWork ? 2 : 0] ?? '')] ?? (isWork ? 'hour' : 'day');
    const found = word ? this.words.unit(plainWords(word)) : { unit: usual, isElapsed: false };
    if (!found) throw misread(this.line, text, what);
    const { unit, isElapsed } = found;
    const [day, week] = isElapsed ? [1440, 7 * 1440] : [this.dayMinutes, this.weekMinutes];
    const month = (isElapsed ? 30 : 20) * day;
    const minutes = { minute: 1, hour: 60, day, week, month, year: 52 * week }[unit];
    return { days: (amount * minutes) / day, isElapsed };
  }

  minutes(text?: string): number | null {
    const span = this.span(text, true);
    return span && Math.round(span.days * this.dayMinutes);
  }

  /** As year, month and day. */
  private inOrder(text: string, [a = '', b = '', c = '']: string[]): string[] {
    if (a.length === 4 || this.order === ORDERS[2]) return [a, b, c];
    if (!this.order && +a <= 12 && +b <= 12 && +a !== +b) {
      throw unreadable(
        `Line ${this.line}: ${quoted(text)} can be read two ways, and the file has no record 12 ` +
          'to say whether the day or the month comes first. Write dates as 2027-03-01.',
      );
    }
    return (this.order ? this.order === ORDERS[1] : +a > 12) ? [c, b, a] : [c, a, b];
  }

  day(text = ''): Day | null {
    if (isMissing(text)) return null;
    const what = `a date from 1970 to 2199 with its year${this.order ? `, as ${this.order}` : ''}`;
    const date = this.short(text, what).replace(/[ T]\d\d?:\d\d.*$|(?<=\d) \d\d?\.\d\d$/, '');
    const numbers = date.match(/\d+/g) ?? [];
    // Of “mar 4 feb 2003”, the first word is a weekday.
    const named = (plainWords(date).match(/[a-z]+/g) ?? []).flatMap((word) => monthOf(word) ?? []);
    let parts = numbers.length === 3 ? this.inOrder(text, numbers) : [];
    if (numbers.length === 2 && named.length) {
      const [a = '', b = ''] = numbers;
      const isYearFirst = a.length === 4 || (this.order === ORDERS[2] && b.length < 4);
      parts = [isYearFirst ? a : b, String(named.at(-1)), isYearFirst ? b : a];
    }
    const [year = NaN, month = NaN, ofMonth = NaN] = parts.map(Number);
    const day = dayOf(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month, ofMonth);
    if (!day) throw misread(this.line, text, what);
    return day;
  }

  /** Its number in MS Project, or -1 for any that Espalier has no use for. */
  constraint(text = ''): number {
    if (/^\d?$/.test(text)) return Number(text);
    const at = this.words.constraint(plainWords(this.short(text, 'a constraint')));
    return Object.values(CONSTRAINTS)[at ?? -1] ?? -1;
  }

  /** Such as `3, 10FS+1d`. */
  *links(text = ''): Iterable<{ id: string; type: LinkType; lag: Span }> {
    const list = text.trim().toLowerCase();
    for (let at = 0; at < list.length;) {
      LINK.lastIndex = at;
      const [whole, id, word = 'fs', lag] = LINK.exec(list) ?? [];
      const type = LINK_CODES[this.words.link(word) ?? -1];
      if (!whole || !type) throw misread(this.line, text, 'a list of links such as 3,10FS+1d');
      at += whole.length;
      yield { id: String(Number(id)), type, lag: this.span(lag) ?? { days: 0 } };
    }
  }
}
