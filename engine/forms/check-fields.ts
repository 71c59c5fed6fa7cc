/** What is wrong with fields whose properties each have the right type. */
import { readExpression } from '../definitions/read/condition.js';
import { LIMITS } from '../limits.js';
import { expressionsOf, type Field, isInput, pathOf } from './field.js';

function isPattern(pattern: string): boolean {
  try {
    return !!new RegExp(pattern);
  } catch {
    return false;
  }
}

const isName = (part: string) =>
  !/^\d*$/.test(part) && part !== 'prototype' && !(part in Object.prototype);

/** Each completes a sentence that begins with the field's name. */
export function faultsOf(field: Field): string[] {
  const faults = [];
  const path = pathOf(field);
  const { min, max, minLength, maxLength, pattern } = field.validate ?? {};
  if (!path.length && (isInput(field) || field.type === 'dynamiclist')) {
    faults.push(`has no ${isInput(field) ? 'key' : 'path'}. Name the variable that it fills.`);
  }
  if (!path.every(isName) || path.join('.').length > LIMITS.nameCharacters) {
    faults.push('has a key that can’t name a variable. Choose another.');
  }
  if (pattern && !isPattern(pattern)) faults.push('has a pattern that is no regular expression.');
  for (const [least, most] of [
    [min, max],
    [minLength, maxLength],
  ]) {
    if (typeof least === 'number' && typeof most === 'number' && least > most)
      faults.push(`has a minimum of ${least}, which is above its maximum of ${most}.`);
  }
  for (const feel of expressionsOf(field)) {
    if (feel.length > LIMITS.conditionCharacters)
      faults.push(`has an expression of more than ${LIMITS.conditionCharacters} characters.`);
    else if (!readExpression(feel)) faults.push(`has an expression that isn’t FEEL: ${feel}`);
  }
  return faults;
}

/** The fields whose variable an earlier one fills too, wholly or in part. */
export function clashesIn(fields: Field[]): Field[] {
  const claimsOf = (some: Field[], base: string): { field: Field; path: string }[] =>
    some.flatMap((field) => {
      const path = pathOf(field).reduce((sum, part) => `${sum}${part}.`, base);
      if (field.type === 'group') return claimsOf(field.components ?? [], path);
      return path === base ? [] : { field, path };
    });
  const claims = claimsOf(fields, '');
  return claims.flatMap(({ field, path }, index) => {
    const clashes = claims
      .slice(0, index)
      .some((other) => path.startsWith(other.path) || other.path.startsWith(path));
    return [...(clashes ? [field] : []), ...clashesIn(field.components ?? [])];
  });
}

/** A list's fields count once for each row that it starts with. */
export const sizeOf = (fields: Field[]): number =>
  fields.reduce(
    (sum, field) => sum + 1 + sizeOf(field.components ?? []) * (field.defaultRepetitions || 1),
    0,
  );
