/** A field's value as form-js shows it, and the options that it offers. */
import { oncePer } from '../collections.js';
import { type Field, hasOptions, isText, takesSeveral } from './field.js';
import { isEmpty, isRecord, valueAt, type Values } from './paths.js';

/** What a field's expressions see. */
export interface Scope {
  /** The process's variables, with the answers put in. */
  data: Values;
  /** What a property comes to: itself, unless it is FEEL. */
  evaluate(property: unknown): unknown;
  /** Throws once the answers have taken too long. */
  checkTime(): void;
}

const SHAPES = { date: /^\d+-\d+-\d+$/, datetime: /^\d+-\d+-\d+T/, time: /^\d/ };

export interface Option {
  value: unknown;
  label: string;
}

export function optionsOf(field: Field, { data, evaluate, checkTime }: Scope): Option[] {
  checkTime();
  const { valuesExpression, valuesKey, values } = field;
  const source = valuesExpression
    ? evaluate(valuesExpression)
    : valuesKey
      ? valueAt(data, [valuesKey])
      : values;
  return (Array.isArray(source) ? source : [])
    .map((option): Values => (isRecord(option) ? option : { value: option }))
    .filter(({ value }) => !isEmpty(value))
    .map(({ value, label }) => ({
      value,
      label: label && typeof label === 'string' ? label : asText(value),
    }));
}

/** The same for equal values, in whatever order an object has its names. */
const keyOf = (value: unknown) =>
  JSON.stringify(value, (_, part) =>
    isRecord(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
const byValue = oncePer((options: Option[]) => new Map(options.map((o) => [keyOf(o.value), o])));

export const optionFor = (options: Option[], value: unknown) => byValue(options).get(keyOf(value));

export const asText = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value ?? null);

export const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' ||
  (typeof value === 'string' && /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/.test(value));

export function emptyValue(field: Field): unknown {
  if (isText(field)) return '';
  if (takesSeveral(field)) return [];
  return field.type === 'checkbox' ? false : null;
}

/** What a field starts with, given its variable, which a program may have set to anything. */
export function shownValue(field: Field, known: unknown, scope: Scope): unknown {
  const value = known === undefined ? field.defaultValue : known;
  if (value === undefined || value === null) return emptyValue(field);
  if (field.type === 'checkbox') return value === true;
  if (isText(field)) {
    const text = typeof value === 'object' ? '' : String(value);
    return field.type === 'textfield' ? text.replace(/[\r\n\t]/g, ' ') : text;
  }
  if (field.type === 'number') {
    if (!isNumeric(value)) return null;
    return field.serializeToString ? String(value) : Number(value);
  }
  if (field.type === 'datetime')
    return typeof value === 'string' && SHAPES[field.subtype ?? 'date'].test(value) ? value : null;
  if (!hasOptions(field)) return value;
  const options = optionsOf(field, scope);
  const offered = [value].flat().filter((each) => optionFor(options, each));
  return takesSeveral(field) ? offered : (offered[0] ?? null);
}
