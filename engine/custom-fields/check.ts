import * as fields from '../fields.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import type { CustomField } from './kinds.js';
import type { Value } from './schemas.js';

/** A spreadsheet keeps 15 digits. */
const TOO_LARGE = 1e15;

export const badValue = ({ id, name }: CustomField, message: string) =>
  invalid('invalid_value', `${name}: ${message}.`, { errors: [{ field: id, message }] });

/** The value as it is stored. Whether a person exists is for the caller to find out. */
export function checkedValue(field: CustomField, given: Value): Value {
  const value = typeof given === 'string' ? given.trim() : given;
  if (value === null || value === '') return null;
  if (field.kind === 'number') {
    if (typeof value !== 'number') throw badValue(field, 'Expected a number');
    if (Math.abs(value) < TOO_LARGE) return value;
    throw badValue(field, 'A number has up to 15 digits before its point');
  }
  if (field.kind === 'text') {
    if (typeof value !== 'string') throw badValue(field, 'Expected a text');
    if (value.length <= LIMITS.customTextCharacters) return value;
    throw badValue(field, `A text has up to ${LIMITS.customTextCharacters} characters`);
  }
  const { data, error } = (field.kind === 'date' ? fields.day : fields.id).safeParse(value);
  if (error) throw badValue(field, error.issues[0]?.message ?? '');
  if (field.kind !== 'choice' || field.choices.some(({ id }) => id === data)) return data;
  throw badValue(field, 'That isn’t one of its choices. It may have been removed');
}
