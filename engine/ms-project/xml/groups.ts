/**
 * XML as groups of named values. MS Project writes a hundred elements for each task, which is too
 * many to keep as the tree that definitions are read into.
 */
import { SaxesParser } from 'saxes';
import type { Day } from '../../calendar/days.js';
import { LIMITS } from '../../limits.js';
import { countRecords, dayOf, misread, unreadable } from '../reading.js';

/** Work and cost day by day, which is most of a large file. */
const SKIPPED = 'TimephasedData';

export class Group {
  readonly values = new Map<string, string>();
  readonly groups: Group[] = [];

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  /** The groups at a path below this one. */
  all(name: string, ...below: string[]): Group[] {
    const [next, ...rest] = below;
    const found = this.groups.filter((group) => group.name === name);
    return next ? found.flatMap((group) => group.all(next, ...rest)) : found;
  }

  text(name: string): string {
    return this.values.get(name)?.trim() ?? '';
  }

  flag(name: string): boolean | null {
    return this.text(name) ? /^(1|true)$/i.test(this.text(name)) : null;
  }

  number(name: string): number | null {
    const text = this.text(name);
    if (/^[+-]?\d{1,15}([.,]\d{0,30})?(e-\d{1,3})?$/i.test(text)) return +text.replace(',', '.');
    if (text) throw this.misread(name, 'a number');
    return null;
  }

  /** The day as it is written, whatever time or zone follows. */
  day(name: string): Day | null {
    const text = this.text(name);
    if (!text || text === 'NA') return null;
    const [, year = 0, month = 0, date = 0] = /^(\d{4})-(\d\d?)-(\d\d?)(?!\d)/.exec(text) ?? [];
    const day = dayOf(+year, +month, +date);
    if (!day) throw this.misread(name, 'a date from 1970 to 2199, such as 2027-03-01');
    return day;
  }

  misread(name: string, what: string) {
    return misread(this.line, this.text(name), `${what}, as ${name} of this ${this.name} must be`);
  }
}

export function parseGroups(source: string): Group {
  const parser = new SaxesParser();
  const file = new Group('', 0);
  const open: { name: string; line: number; text: string; group?: Group }[] = [];
  let count = 0;
  parser.on('error', ({ message }) => {
    throw unreadable(
      `The XML is malformed or cut short, at line and column ${message.slice(0, 200)}`,
    );
  });
  parser.on('doctype', () => {
    throw unreadable('The file has a DOCTYPE, which is not allowed. Remove it.');
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (open.push({ name, line: parser.line, text: '' }) > LIMITS.xmlDepth)
      throw unreadable(`The XML is nested more than ${LIMITS.xmlDepth} levels deep.`);
  });
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (text) => {
      const element = open.at(-1);
      if (element && !element.group) element.text += text;
    });
  }
  parser.on('closetag', () => {
    const [element, above] = [open.pop(), open.at(-1)];
    if (!element || element.name === SKIPPED || above?.name === SKIPPED) return;
    const holder = above ? (above.group ??= new Group(above.name, above.line)) : file;
    if (!element.group) return void holder.values.set(element.name, element.text);
    holder.groups.push(element.group);
    countRecords(++count);
  });
  parser.write(source).close();
  return file.groups[0] ?? file;
}
