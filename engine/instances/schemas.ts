import { z } from 'zod';
import { VersionName } from '../definitions/schemas.js';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { status } from '../projects/schemas.js';
import { ENTRY_TYPES } from '../projects/timeline.js';
import { PageQuery } from '../store/paging.js';

const reason = field.comment.nullish().describe('For the log');
const elementIds = z.array(z.string().max(2000)).max(200);

export const Forcing = z.strictObject({
  elementId: z.string().max(2000),
  outcomes: elementIds.optional().describe('Optional where the step has one button'),
  variables: field.variables.nullish(),
  reason,
});

export const Move = z.strictObject({
  from: elementIds.describe('The elements whose tokens are taken away'),
  to: elementIds
    .min(1, 'Choose where the process goes on')
    .describe('Each gets a token, and all after it is rewound'),
  reason,
});

export const VariableEdits = z.strictObject({
  set: field.variables.optional(),
  remove: z.array(z.string()).max(1000).optional(),
  reason,
});

export const InstancesQuery = PageQuery.extend({
  where: whereOf('processes'),
  show: z.enum(['running', 'incidents', 'ended', 'all']).default('all'),
  key: z.string().max(200).optional(),
  version: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 31 - 1)
    .optional(),
  q: z.string().max(200).optional(),
});

export const InstanceSummary = z
  .object({
    id: field.id,
    projectId: field.id,
    code: z.string(),
    name: z.string(),
    status,
    start: field.day,
    end: field.day,
    definition: VersionName,
    openSteps: z.array(z.string()).describe('The names of the first few'),
    incidents: z.int(),
  })
  .meta({ id: 'InstanceSummary' });

const Element = z.object({ elementId: z.string(), name: z.string() });

export const Inspection = z
  .object({
    projectId: field.id,
    name: z.string(),
    tokens: z.array(
      Element.extend({
        kind: z.enum(['step', 'event', 'action', 'join']),
        count: z.int(),
        outcomes: z.array(z.object({ id: z.string(), label: z.string() })).describe('Of a step'),
        multiple: z.boolean(),
      }),
    ),
    targets: z.array(Element).describe('Where a token can be moved to'),
    calls: z.array(VersionName).describe('The versions of what it calls'),
  })
  .meta({ id: 'Inspection' });

export const TimelineEntry = z
  .object({
    id: field.id,
    at: field.instant,
    type: z.enum(ENTRY_TYPES),
    text: z.string(),
    elementId: z.string().nullable(),
    person: z.string().nullable().describe('Whose command it came of'),
    button: z.string().nullable(),
    comment: z.string().nullable(),
  })
  .meta({ id: 'TimelineEntry' });
