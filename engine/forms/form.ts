import { z } from 'zod';
import { oncePer } from '../collections.js';
import { expressionsOf, type Field, flatten, isFixed, pathOf } from './field.js';

export const FormView = z
  .looseObject({ components: z.array(z.looseObject({})) })
  .describe('A form-js schema')
  .meta({ id: 'Form' });

export type Form = { type: 'default'; components: Field[] };

/** The fields that give the names of an object: those of a group without a path count as its own. */
export const membersOf = (fields: Field[]): Field[] =>
  fields.flatMap((field) => (pathOf(field).length ? field : membersOf(field.components ?? [])));

export const namesOf = (fields: Field[]): string[] => [
  ...new Set(fields.flatMap((field) => pathOf(field).slice(0, 1))),
];

/** The variables that a form has fields for, read-only ones too. */
export const boundBy = (form: Form | undefined) => namesOf(membersOf(form?.components ?? []));

/** The variables that a form supplies. */
export const fieldsOf = (form: Form | undefined): string[] =>
  namesOf(membersOf(form?.components ?? []).filter((field) => !isFixed(field)));

const feelIn = oncePer((form: Form) =>
  flatten(form.components)
    .flatMap((field) => {
      const { label, dateLabel, timeLabel, description, text, appearance = {} } = field;
      const texts = [label, dateLabel, timeLabel, description, text, ...Object.values(appearance)];
      const holes = texts.flatMap((each = '') =>
        each.startsWith('=')
          ? each
          : each
              .split('{{')
              .slice(1)
              .map((rest) => rest.split('}}')[0]),
      );
      return [...expressionsOf(field), ...holes, field.valuesKey, field.dataSource];
    })
    .join('\n'),
);

function mentions(feel: string, name: string): boolean {
  const isLetter = (character = '') => /[\p{L}\p{N}_]/u.test(character);
  for (let at = feel.indexOf(name); name && at >= 0; at = feel.indexOf(name, at + 1)) {
    if (!isLetter(feel[at - 1]) && !isLetter(feel[at + name.length])) return true;
  }
  return false;
}

/** The variables that a form shows or reads. Its reader may have no right to see the others. */
export function valuesFor(form: Form | undefined, variables: Record<string, unknown>) {
  if (!form) return {};
  const bound = boundBy(form);
  return Object.fromEntries(
    Object.entries(variables).filter(
      ([name]) => bound.includes(name) || mentions(feelIn(form), name),
    ),
  );
}
