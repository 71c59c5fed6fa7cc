/** A file's components and properties, with their values as they are written. */
import ICAL from 'ical.js';
import { textOf, wideEncoding } from '../../files/unicode.js';
import { invalid } from '../../refusal.js';
import { storableText } from '../../text.js';

export interface Property {
  /** In lower case, like the names of parameters and components. */
  name: string;
  parameters: Partial<Record<string, string>>;
  value: string;
}

export class Component {
  readonly properties: Property[] = [];
  readonly children: Component[] = [];
  /** Lines that are no property. */
  readonly faults: string[] = [];

  constructor(readonly name: string) {}

  all = (name: string) => this.properties.filter((each) => each.name === name && each.value);
  first = (name: string) => this.properties.find((each) => each.name === name && each.value);
  parts = (name: string) => this.children.filter((child) => child.name === name);
  /** For a value out of a fixed set. */
  word = (name: string) => this.first(name)?.value.toUpperCase() ?? '';
  text = (name: string) =>
    (this.first(name)?.value ?? '').replace(/\\([nN,;\\])/g, (_, sign: string) =>
      /n/i.test(sign) ? '\n' : sign,
    );
}

/** With no types, since the library gives up a whole file for one value that it can't read. */
const AS_WRITTEN = { ...ICAL.design.icalendar, value: {}, property: {} };
const MOST_PARAMETER_CHARACTERS = 2_000;

const unfolded = (text: string) => text.replace(/(\r*\n|\r)[ \t]/g, '');

function decode(bytes: Buffer): string {
  if (wideEncoding(bytes)) return unfolded(textOf(bytes));
  // A line may be folded in the middle of a character.
  return textOf(Buffer.from(unfolded(bytes.toString('latin1')), 'latin1'));
}

function propertyIn(line: string): Property | undefined {
  const head = /^[\w-]+(;([^":]|"[^"]*")*)?:/.exec(line.slice(0, MOST_PARAMETER_CHARACTERS))?.[0];
  if (!head) return undefined;
  try {
    const [name, given] = ICAL.parse.property(head, AS_WRITTEN) as [string, object];
    const parameters = Object.fromEntries(Object.entries(given).map(([k, v]) => [k, String(v)]));
    return { name, parameters, value: line.slice(head.length).trim() };
  } catch {
    return undefined;
  }
}

/** A file may hold several calendars. What stands outside them is passed over. */
export function parseCalendars(bytes: Buffer): Component[] {
  const calendars: Component[] = [];
  const open: Component[] = [];
  for (const line of storableText(decode(bytes)).split(/[\r\n]+/)) {
    const [, edge, named = ''] = /^(begin|end):\s*([\w-]+)$/i.exec(line.trim()) ?? [];
    const [name, current] = [named.toLowerCase(), open.at(-1)];
    if (edge?.toLowerCase() === 'begin' && (current || name === 'vcalendar')) {
      const component = new Component(name);
      (current?.children ?? calendars).push(component);
      open.push(component);
    } else if (edge && current) {
      if (open.pop()?.name !== name) throw unclosed(current);
    } else if (current && line.trim()) {
      const property = propertyIn(line);
      if (property) current.properties.push(property);
      else current.faults.push(line);
    }
  }
  const last = open.at(-1);
  if (last) throw unclosed(last);
  if (calendars.length) return calendars;
  throw invalid('not_a_calendar', 'This is no iCalendar file: it has no line BEGIN:VCALENDAR.');
}

function unclosed({ name }: Component) {
  const line = `END:${name.toUpperCase().slice(0, 40)}`;
  const detail = `The calendar is damaged or cut off: a line ${line} is missing. Export it again.`;
  return invalid('calendar_damaged', detail);
}
