/** The Java methods and engine functions that have a meaning in FEEL. */
import { Untranslatable } from './parse.js';
import * as t from './terms.js';
import { asNumber, asText, type Term, term, test } from './terms.js';

/** Its length is the number of operands, with a method's object as the first. */
export type Meaning = (...operands: Term[]) => Term;

const same: Meaning = (of) => of;
const now: Meaning = () => term('date', 'now()');
const differ: Meaning = (a, b) => t.not(t.equal(a, b));
const contains: Meaning = (of, part) =>
  test(
    `if ${of.feel} instance of string then contains(${of.feel}, ${asText(part)}) ` +
      `else list contains(${of.feel}, ${t.asValue(part)})`,
  );

/** The FEEL for a number of each, as ISO 8601. */
const UNITS: Record<string, (count: string) => string> = {
  Years: (count) => `"P" + string(${count}) + "Y"`,
  Months: (count) => `"P" + string(${count}) + "M"`,
  Weeks: (count) => `"P" + string(7 * ${count}) + "D"`,
  Days: (count) => `"P" + string(${count}) + "D"`,
  Hours: (count) => `"PT" + string(${count}) + "H"`,
  Minutes: (count) => `"PT" + string(${count}) + "M"`,
  Seconds: (count) => `"PT" + string(${count}) + "S"`,
};

const shifts = Object.entries(UNITS).flatMap(([unit, span]) =>
  Object.entries({ plus: '+', minus: '-' }).map(([verb, sign]): [string, Meaning] => [
    verb + unit,
    (of, count) => {
      if (of.type !== 'date') throw new Untranslatable();
      return term('date', `(${of.feel} ${sign} duration(${span(asNumber(count))}))`);
    },
  ]),
);

export const METHODS = new Map<string, Meaning>([
  ...shifts,
  ...'toDate value boolValue booleanValue stringValue textValue numberValue elements'
    .split(' ')
    .map((name): [string, Meaning] => [name, same]),
  ['equals', t.equal],
  ['equalsIgnoreCase', (a, b) => test(`lower case(${asText(a)}) = lower case(${asText(b)})`)],
  ['contains', contains],
  ['startsWith', (a, b) => test(`starts with(${asText(a)}, ${asText(b)})`)],
  ['endsWith', (a, b) => test(`ends with(${asText(a)}, ${asText(b)})`)],
  ['isEmpty', t.isEmpty],
  ['size', (of) => term('number', `count(${of.feel})`)],
  ['length', (of) => term('number', `string length(${asText(of)})`)],
  ['get', t.member],
  ['prop', t.member],
  ['concat', (a, b) => term('text', `(${asText(a)} + ${asText(b)})`)],
  ['toString', (of: Term) => term('text', asText(of))],
  ['toLowerCase', (of) => term('text', `lower case(${asText(of)})`)],
  ['toUpperCase', (of) => term('text', `upper case(${asText(of)})`)],
  ['before', (a, b) => t.compare(a, '<', b)],
  ['after', (a, b) => t.compare(a, '>', b)],
]);

export const FUNCTIONS = new Map<string, Meaning>([
  ['now', now],
  ['dateTime', now],
  ['true', () => term('test', 'true')],
  ['false', () => term('test', 'false')],
]);

const exists: Meaning = (of) => test(`${of.feel} != null`);

/** Methods of `execution`, and Flowable's `vars:` functions. Their first operand names a variable. */
export const LOOKUPS = new Map<string, Meaning>([
  ['getVariable', same],
  ['getVariableLocal', same],
  ['getDataObject', same],
  ['get', same],
  ['hasVariable', exists],
  ['exists', exists],
  ['equals', t.equal],
  ['notEquals', differ],
  ['contains', contains],
  ['isEmpty', t.isEmpty],
  ['isNotEmpty', (of) => t.not(t.isEmpty(of))],
  [
    'getOrDefault',
    (of, other) => term('unknown', `(if ${of.feel} = null then ${other.feel} else ${of.feel})`),
  ],
]);
