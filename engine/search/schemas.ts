import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { FOUND_TYPES } from './types.js';

const type = z.enum(FOUND_TYPES);
const limit = z.coerce.number().int().min(1).max(1000).default(20);

export const Found = z
  .object({
    type,
    id: field.id,
    title: z.string(),
    code: z.string().nullable().describe('A task’s code, or an issue’s number after a #'),
    context: z.string().nullable().describe('What it belongs to, if the caller may see that'),
    path: z.string().describe('Its screen'),
    excerpt: z.string().optional().describe('Where its text has the words'),
  })
  .meta({ id: 'Found' });
export type Found = z.output<typeof Found>;

export const SearchQuery = z.object({
  q: z
    .string()
    .max(LIMITS.searchCharacters)
    .default('')
    .describe('Words, and "exact phrases", after an optional prefix such as `t:`'),
  limit,
});

export const Visit = z.strictObject({ type, id: field.id });
export type Visit = z.output<typeof Visit>;

export const VisitsQuery = z.object({
  order: z.enum(['recent', 'used']).default('recent'),
  type: type.optional(),
  limit,
});

export const References = z.strictObject({
  references: z
    .array(z.string().max(LIMITS.nameCharacters + 3))
    .max(LIMITS.referencesPerText)
    .describe('Such as `T#P1.2#` and `I#17#`'),
});

export const Target = Found.extend({ reference: z.string() }).meta({ id: 'Target' });
