import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { CellFault } from '../tables/schemas.js';

export const languageCode = z
  .string()
  .trim()
  .regex(/^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i, 'Expected a code such as de or pt-BR');

export const ByLanguage = z.object({ code: languageCode });
export const ByLabel = ByLanguage.extend({ key: z.string().max(200) });

export const NewLanguage = z.strictObject({ code: languageCode, name: field.name });

export const Language = z
  .object({
    code: z.string(),
    name: z.string(),
    isShipped: z.boolean(),
    version: z.string().describe('Changes with its words. Empty for English as it is shipped'),
  })
  .meta({ id: 'Language' });
export type Language = z.output<typeof Language>;

const texts = z.record(z.string(), z.string());

export const Words = z
  .object({
    messages: texts.describe('The screens’ labels, by key. Empty for English'),
    english: texts.describe('The English labels that were changed, by key'),
    sentences: texts.describe('The server’s sentences, by their English'),
  })
  .meta({ id: 'Words' });
export type Words = z.output<typeof Words>;

export const Label = z
  .object({
    key: z.string(),
    english: z.string().describe('As shipped'),
    text: z.string().describe('Empty if the language lacks it'),
    isChanged: z.boolean(),
    problem: z.string().nullable().describe('Why a change is no longer shown, after an upgrade'),
  })
  .meta({ id: 'Label' });
export type Label = z.output<typeof Label>;

export const LabelEdit = z.strictObject({
  text: z.string().trim().max(LIMITS.labelCharacters).describe('Empty resets it'),
});

export const LabelImport = z
  .object({
    changes: z.array(
      z.object({ key: z.string(), before: z.string(), after: z.string(), isReset: z.boolean() }),
    ),
    unchanged: z.int(),
    warnings: z.array(z.string()),
    faults: z.array(CellFault),
  })
  .meta({ id: 'LabelImport' });
export type LabelImport = z.output<typeof LabelImport>;
