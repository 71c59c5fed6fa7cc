import { z } from 'zod';
import { PERMISSIONS } from '../access/permissions.js';
import * as field from '../fields.js';

export const WhyQuery = z.object({
  person: field.id.optional().describe('The caller, if left out'),
  task: field.id.optional(),
  area: field.id
    .optional()
    .describe('Instead of a task. With neither, it is about what has no area'),
});
export type WhyQuery = z.output<typeof WhyQuery>;

const Ground = z.enum(['administrator', 'owner', 'global_role', 'assignment', 'assignment_above']);
export type Ground = z.output<typeof Ground>;

const Verdict = z
  .object({
    permission: z.enum(PERMISSIONS),
    words: z.string(),
    reach: z.enum(['task', 'area', 'company']),
    allowed: z.boolean(),
    ground: Ground.nullable().describe('The first step of the rule that allows it'),
    reason: z.string(),
    nearMisses: z.array(z.string()),
    remedies: z
      .array(
        z.object({
          role: z.string(),
          kind: z.enum(['local', 'global', 'system']),
          givers: z.array(field.Named).describe('Some of those who could give it'),
        }),
      )
      .describe('The roles that would allow it'),
  })
  .meta({ id: 'Verdict' });
export type Verdict = z.output<typeof Verdict>;

export const Explanation = z
  .object({
    person: field.Named,
    task: field.Named.nullable(),
    area: field.Named.nullable(),
    mayAskAboutOthers: z.boolean(),
    obstacles: z.array(z.string()).describe('What keeps the person from using any permission'),
    step: z
      .object({ allowed: z.boolean(), reason: z.string() })
      .nullable()
      .describe('Whether they may press its buttons, if the task is an open step'),
    permissions: z.array(Verdict),
  })
  .meta({ id: 'Explanation' });
