import { z } from 'zod';
import { versionNumber } from '../definitions/schemas.js';
import * as field from '../fields.js';
import { PageQuery } from '../store/paging.js';

const windowId = field.id.describe('Made up by each open modeller, to tell it from the others');
const base = z
  .strictObject({ key: z.string().min(1).max(200), version: versionNumber })
  .nullable()
  .describe('The version that it was begun from');

export const DraftEdit = z.strictObject({
  name: field.name,
  base: base.default(null),
  xml: z.string().min(1).describe('Kept as it is, unchecked'),
  revision: z.int().min(0).describe('The one that this edit was made to; 0 for a new draft'),
  windowId,
});
export type DraftEdit = z.output<typeof DraftEdit>;

export const DraftsQuery = PageQuery.extend({
  key: z.string().max(200).optional().describe('Only those begun from this definition'),
});

export const DraftWindow = z.object({ id: field.id, windowId });
export type DraftWindow = z.output<typeof DraftWindow>;

export const AtRevision = z.object({
  revision: z.coerce.number().int().optional().describe('Refuses if it has been saved since'),
});

export const DraftSaved = z.object({ revision: z.int() });

export const DraftSummary = z
  .object({
    id: field.id,
    name: z.string(),
    base,
    revision: z.int(),
    savedAt: field.instant,
    savedBy: z.string().nullable().describe('A name'),
    editors: z.array(field.Named).describe('Who has it open'),
  })
  .meta({ id: 'DraftSummary' });
export type DraftSummary = z.input<typeof DraftSummary>;

export const DraftView = DraftSummary.extend({ xml: z.string() }).meta({ id: 'Draft' });
