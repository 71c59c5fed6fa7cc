import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';

const text = z.string().trim().max(LIMITS.nameCharacters).optional();

export const AuditFilter = z.object({
  where: whereOf('audit'),
  person: field.id.optional().describe('Who acted'),
  subject: z
    .string()
    .max(1000)
    .optional()
    .describe('The id of what was acted on, or its exact name'),
  act: text.describe('An act such as `secret.added`, or all of a kind, such as `secret`'),
  area: z.union([field.id, z.literal('none')], { error: 'Expected an id, or none' }).optional(),
  from: field.day.optional().describe('The first day, in the company’s time zone'),
  to: field.day.optional().describe('The last day'),
  q: text.describe('Text anywhere in the entry'),
});
export type AuditFilter = z.output<typeof AuditFilter>;

export const AuditQuery = PageQuery.extend(AuditFilter.shape);

const party = z.object({ id: field.id.nullable(), name: z.string() });

export const AuditEntry = z
  .object({
    id: field.id,
    at: field.instant,
    person: party,
    act: z.string().describe('As `subject.verb`'),
    subject: party,
    area: field.Named.nullable(),
    changes: z.array(
      z.object({
        field: z.string(),
        before: z.unknown().optional(),
        after: z.unknown().optional(),
      }),
    ),
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.output<typeof AuditEntry>;
