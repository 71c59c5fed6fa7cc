/** Pieces of FEEL that convert their operands as JUEL does, so that "600" is more than 500. */
import { LIMITS } from '../../../limits.js';
import { Untranslatable } from './parse.js';

export interface Term {
  /** Safe as an operand. A test that gives null counts as false. */
  feel: string;
  type: 'test' | 'number' | 'text' | 'date' | 'null' | 'unknown';
}

/** Some terms repeat an operand, so nesting could make them grow without bound. */
const LONGEST = 10 * LIMITS.conditionCharacters;

export function term(type: Term['type'], feel: string): Term {
  if (feel.length > LONGEST) throw new Untranslatable();
  return { type, feel };
}

export const test = (feel: string): Term => term('test', `(${feel})`);

export const feelText = (text: string): string => JSON.stringify(text);

export function asValue(of: Term): string {
  return of.type === 'test' && of.feel.startsWith('(') ? `(${of.feel} = true)` : of.feel;
}

export function asText(of: Term): string {
  if (/^(true|false)$/.test(of.feel)) return feelText(of.feel);
  return of.type === 'text' ? of.feel : `string(${asValue(of)})`;
}

export const asNumber = (of: Term): string =>
  of.type === 'number' ? of.feel : `number(${asText(of)})`;

export const asTest = (of: Term): string =>
  of.type === 'test' ? of.feel : `(${asText(of)} = "true")`;

/** FEEL's own `not(null)` is null, which would leave a gateway with no way on. */
export const not = (of: Term): Term => test(`${asTest(of)} != true`);

export function equal(left: Term, right: Term): Term {
  const types = [left.type, right.type];
  if (types.includes('null')) return test(`${asValue(left)} = ${asValue(right)}`);
  const convert = types.includes('number') ? asNumber : asText;
  return test(`${convert(left)} = ${convert(right)}`);
}

export function compare(left: Term, operator: string, right: Term): Term {
  const types = [left.type, right.type];
  const asDate = (of: Term) => (of.type === 'date' ? of.feel : `date and time(${of.feel})`);
  const convert = types.includes('number') ? asNumber : types.includes('date') ? asDate : asValue;
  return test(`${convert(left)} ${operator} ${convert(right)}`);
}

export const isEmpty = (of: Term): Term =>
  test(['null', '""', '[]', '{}'].map((nothing) => `${asValue(of)} = ${nothing}`).join(' or '));

/** Java's remainder takes the sign of the dividend, and FEEL's that of the divisor. */
export function remainder(left: Term, right: Term): Term {
  const [a, b] = [asNumber(left), asNumber(right)];
  return term('number', `((if ${a} < 0 then -1 else 1) * modulo(abs(${a}), abs(${b})))`);
}

export function member(of: Term, key: Term): Term {
  if (key.type === 'number') return term('unknown', `${of.feel}[${key.feel} + 1]`);
  const [, name] = /^"([\p{L}_][\p{L}\p{N}_]*)"$/u.exec(key.feel) ?? [];
  return term('unknown', name ? `${of.feel}.${name}` : `get value(${of.feel}, ${asText(key)})`);
}
