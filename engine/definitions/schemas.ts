import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { FormView } from '../forms/form.js';
import { PageQuery } from '../store/paging.js';

export const FindingView = z
  .object({ elementId: z.string().nullable(), code: z.string(), message: z.string() })
  .meta({ id: 'Finding' });

const unknownRoles = z.array(z.string()).describe('Lanes for which no local role exists');
const versionName = { key: z.string(), name: z.string(), version: z.int() };

const isRetired = z.boolean().describe('All its versions are, and `version` is the last of them');

export const versionNumber = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

export const VersionName = z.object(versionName);

export const Publishing = z.object({
  filename: z.string().optional().describe('Ignored: the content tells the format'),
  note: field.comment.optional().describe('What has changed, for the list of versions'),
  draftId: field.id.optional().describe('A draft to remove along with publishing'),
  draftRevision: z.coerce
    .number()
    .int()
    .optional()
    .describe('Refuses with 409 if that draft has been saved since this revision'),
});
export type Publishing = z.output<typeof Publishing>;

export const DefinitionsQuery = PageQuery.extend({
  where: whereOf('definitions'),
  retired: z.stringbool().optional().describe('Also those that have no active version'),
  approvals: z.stringbool().optional().describe('Also those that requests for approval run'),
});

export const Published = z.object({
  ...versionName,
  warnings: z.array(FindingView),
  unknownRoles,
  others: z.array(VersionName).describe('The file’s further pools'),
});

export const Checked = z.object({
  xml: z.string().nullable().describe('The file with a layout; null if it is no diagram at all'),
  problems: z.array(FindingView),
  warnings: z.array(FindingView),
  unknownRoles,
});

export const DefinitionSummary = z
  .object({
    ...versionName,
    description: z.string(),
    publishedAt: field.instant,
    isRetired,
    openProjects: z.int().describe('Of those that the caller may see'),
  })
  .meta({ id: 'DefinitionSummary' });

export const VersionSummary = z.object({
  version: z.int(),
  publishedAt: field.instant,
  publishedBy: z.string().nullable().describe('A name; null for a shipped version'),
  note: z.string(),
  retiredAt: field.instant.nullable(),
  openProjects: z.int(),
  warnings: z.array(FindingView),
});

export const DefinitionView = z
  .object({
    ...versionName,
    description: z.string(),
    isRetired,
    unknownRoles,
    versions: z.array(VersionSummary),
    calledBy: z.array(z.string()).describe('The names of the definitions that call it'),
  })
  .meta({ id: 'Definition' });

export const VariableView = z
  .object({
    name: z.string(),
    type: z.enum(['number', 'text', 'boolean', 'list']),
    examples: z.array(z.string()).optional().describe('The texts that conditions compare it with'),
  })
  .meta({ id: 'Variable' });

export const OutlineView = z
  .object({
    ...versionName,
    start: field.day,
    end: field.day,
    form: FormView.nullable().describe('To fill in at the start'),
    variables: z.array(VariableView).describe('What the conditions read, and no form supplies'),
    tasks: z.array(
      z.object({
        elementId: z.string(),
        name: z.string(),
        depth: z.int(),
        isStep: z.boolean(),
        role: z.string().nullable(),
        signers: z.enum(['all', 'any']),
        defaultAssignees: z.array(z.string()),
        start: field.day,
        end: field.day,
        duration: z.int(),
      }),
    ),
  })
  .meta({ id: 'Outline' });
