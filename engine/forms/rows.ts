import { isDeepStrictEqual } from 'node:util';
import { type Field, isFixed, pathOf } from './field.js';
import { membersOf, namesOf } from './form.js';
import { isEmpty, isRecord, valueAt, type Values } from './paths.js';
import { type Scope, shownValue } from './values.js';

const isSame = (a: unknown, b: unknown) => (isEmpty(a) && isEmpty(b)) || isDeepStrictEqual(a, b);

/** What can't be changed in a row, with the ways in which each value may come back. */
function marksOf(members: Field[], row: Values, scope: Scope) {
  const names = namesOf(members);
  const unseen = Object.entries(row)
    .filter(([name]) => !names.includes(name))
    .map(([name, value]) => ({ path: [name], values: [value] }));
  const fixed = members.filter(isFixed).map((field) => {
    const value = valueAt(row, pathOf(field));
    return { path: pathOf(field), values: [value, shownValue(field, value, scope)] };
  });
  return [...unseen, ...fixed];
}

/**
 * For each row that was sent, the known row that it stands for, or none for a new one. Rows come
 * and go, so a row is known by its read-only fields, and by values that the list has no field for.
 */
export function matchRows(list: Field, sent: Values[], known: unknown[], scope: Scope) {
  const members = membersOf(list.components ?? []);
  const names = namesOf(members);
  const free = known.filter(isRecord).map((row) => ({ row, marks: marksOf(members, row, scope) }));
  return sent.map((given) => {
    scope.checkTime();
    const likeness = free.map(({ row, marks }) =>
      marks.every(({ path, values }) => values.some((each) => isSame(each, valueAt(given, path))))
        ? 1 + marks.length + names.filter((name) => isSame(given[name], row[name])).length
        : 0,
    );
    const best = likeness.reduce((a, b) => Math.max(a, b), 0);
    return best ? free.splice(likeness.indexOf(best), 1)[0]?.row : undefined;
  });
}
