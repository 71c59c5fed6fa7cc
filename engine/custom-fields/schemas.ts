import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { HOLDERS, KINDS } from './kinds.js';

const holder = z.enum(HOLDERS);
const kind = z.enum(KINDS);

const choices = z
  .array(z.strictObject({ id: field.id.optional(), name: field.name }))
  .max(LIMITS.choicesPerField)
  .describe('All of them, in order. One with an `id` keeps its values; one left out loses them');

export const NewCustomField = z.strictObject({
  holder,
  name: field.name,
  kind,
  choices: choices.default([]),
});
export type NewCustomField = z.output<typeof NewCustomField>;

export const CustomFieldEdit = z
  .strictObject({ name: field.name, choices, position: z.int().min(0).describe('The first is 0') })
  .partial();
export type CustomFieldEdit = z.output<typeof CustomFieldEdit>;

export const CustomFieldsQuery = z.object({ holder: holder.optional() });

export const CustomFieldView = z
  .object({ id: field.id, holder, name: z.string(), kind, choices: z.array(field.Named) })
  .meta({ id: 'CustomField' });

export const CustomFieldUsage = z
  .object({
    values: z.int(),
    filters: z.int().describe('Saved filters with an example for it'),
    choices: z.array(field.Named.extend({ values: z.int() })),
  })
  .meta({ id: 'CustomFieldUsage' });

const value = z
  .union([z.string(), z.number(), z.null()], { error: 'Expected a text, a number or null' })
  .describe('A text, a number, a day as YYYY-MM-DD, the id of a choice or person, or null');
export type Value = z.output<typeof value>;

export const ValuesEdit = z.strictObject({
  values: z.record(z.string(), value).describe('By the field’s id. Those left out stay'),
});

export const CustomValues = z
  .object({
    fields: z.array(
      CustomFieldView.extend({
        value,
        shown: value.describe('The same, with a name in place of an id'),
      }),
    ),
    canEdit: z.boolean(),
  })
  .meta({ id: 'CustomValues' });
