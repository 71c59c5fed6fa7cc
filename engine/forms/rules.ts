/** What is wrong with one answer. */
import { z } from 'zod';
import type { Day } from '../calendar/days.js';
import { withinTimeLimit } from '../process/feel.js';
import { type Field, hasOptions, isText, takesSeveral } from './field.js';
import { isNumeric, optionFor, optionsOf, type Scope } from './values.js';

const EMAIL = z.email({ pattern: z.regexes.unicodeEmail }).max(254);
const PHONE = /^(\+|00)[1-9]\d{5,19}$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)?$/;
const OPTIONS_NAMED = 10;

function boundOf(property: unknown, scope: Scope): number {
  const value = scope.evaluate(property);
  // Every comparison with NaN is false, which is right for a bound that isn't there.
  return isNumeric(value) ? Number(value) : NaN;
}

function textFault({ validate = {} }: Field, value: unknown, scope: Scope) {
  if (typeof value !== 'string') return 'Expected text';
  const { pattern, patternErrorMessage, validationType } = validate;
  const [least, most] = [boundOf(validate.minLength, scope), boundOf(validate.maxLength, scope)];
  const { length } = [...value.trim()];
  if (length < least) return `Use at least ${least} characters`;
  if (length > most) return `Use at most ${most} characters`;
  if (validationType === 'email' && !EMAIL.safeParse(value).success)
    return 'Give a mail address, such as name@example.com';
  if (validationType === 'phone' && !PHONE.test(value.replace(/[ ()./-]/g, '')))
    return 'Give a phone number with its country code, such as +44 20 7946 0000';
  if (pattern && !withinTimeLimit(() => new RegExp(pattern).test(value)))
    return patternErrorMessage?.replace(/\.$/, '') ?? `Match the pattern ${pattern}`;
  return undefined;
}

function decimalsOf(value: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function isMultiple(value: number, step: number): boolean {
  const scale = 10 ** decimalsOf(step);
  return (
    decimalsOf(value) <= decimalsOf(step) &&
    Math.round(value * scale) % Math.round(step * scale) === 0
  );
}

function numberFault(field: Field, given: unknown, scope: Scope) {
  const { validate = {}, decimalDigits, increment, serializeToString } = field;
  if (typeof given !== 'number' && !(serializeToString && isNumeric(given)))
    return 'Expected a number';
  const [value, step] = [Number(given), Number(increment)];
  const [least, most] = [boundOf(validate.min, scope), boundOf(validate.max, scope)];
  if (!Number.isFinite(value)) return 'Expected a number';
  if (value < least) return `Give at least ${least}`;
  if (value > most) return `Give at most ${most}`;
  if (decimalsOf(value) > (decimalDigits ?? Infinity))
    return decimalDigits ? `Use at most ${decimalDigits} decimal places` : 'Give a whole number';
  if (step > 0 && !isMultiple(value, step)) return `Give a multiple of ${step}`;
  return undefined;
}

function dateFault({ subtype, disallowPassedDates }: Field, value: unknown, earliest?: Day) {
  const text = typeof value === 'string' ? value : '';
  if (subtype === 'time') return TIME.test(text) ? undefined : 'Expected a time as HH:MM';
  const [day, rest] = [text.slice(0, 10), text.slice(10)];
  const isDay = z.iso.date().safeParse(day).success;
  if (subtype !== 'datetime' && (!isDay || rest)) return 'Expected a day as YYYY-MM-DD';
  if (subtype === 'datetime' && !(isDay && rest[0] === 'T' && TIME.test(rest.slice(1))))
    return 'Expected a day and time as YYYY-MM-DDTHH:MM';
  return disallowPassedDates && earliest && day < earliest
    ? 'Choose today or a later day'
    : undefined;
}

function choiceFault(field: Field, value: unknown, scope: Scope) {
  const chosen = takesSeveral(field) ? value : [value];
  if (!Array.isArray(chosen)) return 'Expected a list';
  const options = optionsOf(field, scope);
  if (!options.length) return 'There is nothing to choose from';
  const picked = chosen.map((each) => optionFor(options, each));
  if (picked.every(Boolean))
    return new Set(picked).size < chosen.length ? 'Choose each option only once' : undefined;
  const named = options
    .slice(0, OPTIONS_NAMED)
    .map(({ value, label }) => (value === label ? label : `${JSON.stringify(value)} (${label})`));
  return `Choose from ${named.join(', ')}${options.length > named.length ? ' and the rest' : ''}`;
}

/** Of a value that isn't empty. No day before `earliest` is taken where the field says so. */
export function faultOf(field: Field, value: unknown, scope: Scope, earliest?: Day) {
  if (isText(field)) return textFault(field, value, scope);
  if (hasOptions(field)) return choiceFault(field, value, scope);
  if (field.type === 'number') return numberFault(field, value, scope);
  if (field.type === 'datetime') return dateFault(field, value, earliest);
  return typeof value === 'boolean' ? undefined : 'Expected true or false';
}
