import { z } from 'zod';
import * as field from '../fields.js';
import { LIMITS } from '../limits.js';
import { status } from '../projects/schemas.js';

const version = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

export const NewMigration = z.strictObject({
  key: z.string().max(200),
  from: version,
  to: version,
  mapping: z
    .record(z.string(), z.string().nullable())
    .optional()
    .describe('From old element ids to new ones, or to null. What it leaves out is as proposed'),
  processIds: z
    .array(field.id)
    .min(1, 'Choose a project')
    .max(LIMITS.migratedTogether)
    .optional()
    .describe('All that run the old version unless given. A project’s own process has its id'),
});
export type NewMigration = z.output<typeof NewMigration>;

const Element = z.object({ elementId: z.string(), name: z.string(), kind: z.string() });
const Process = z.object({ id: field.id, projectId: field.id, name: z.string() });

export const DryRun = z
  .object({
    mapping: z.array(Element.extend({ to: z.string().nullable() })),
    targets: z.array(Element.extend({ isAdded: z.boolean() })).describe('Of the new version'),
    total: z.int(),
    items: z.array(
      Process.extend({
        problem: z.string().nullable().describe('What is in the way'),
        added: z.array(z.object({ name: z.string(), status })),
        dropped: z.array(
          z.object({
            name: z.string(),
            isKept: z.boolean().describe('As an ordinary task, for its history'),
          }),
        ),
      }),
    ),
    next: z.string().nullable(),
  })
  .meta({ id: 'DryRun' });

export const MigrationSummary = z
  .object({
    id: field.id,
    key: z.string(),
    name: z.string(),
    from: z.int(),
    to: z.int(),
    person: z.string(),
    createdAt: field.instant,
    waiting: z.int(),
    migrated: z.int(),
    refused: z.int(),
  })
  .meta({ id: 'MigrationSummary' });

export const MigrationView = MigrationSummary.extend({
  processes: z
    .array(
      Process.extend({
        state: z.enum(['waiting', 'migrated', 'refused']),
        problem: z.string().nullable(),
      }),
    )
    .describe('Those that the caller may see'),
}).meta({ id: 'Migration' });
