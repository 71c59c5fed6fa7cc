import { z } from 'zod';
import * as field from '../fields.js';
import { whereOf } from '../filters/schemas.js';
import { LIMITS } from '../limits.js';
import { PageQuery } from '../store/paging.js';

const holder = {
  taskId: field.id.optional(),
  stepId: field.id.optional().describe('An open step that the caller may complete'),
  resourceId: field.id.optional().describe('A person, company or department'),
  issueId: field.id.optional(),
};
export const HolderQuery = z.object(holder);
export type HolderQuery = z.output<typeof HolderQuery>;

const text = z.string().max(LIMITS.documentCharacters).describe('Markdown');
const url = z
  .url({ protocol: /^https?$/, error: 'Expected an address that begins with https:// or http://' })
  .max(2_000);
const filename = z.string().max(1_000).optional();
const base = z
  .int()
  .min(1)
  .optional()
  .describe('The version that was changed. 409 if there is a newer');

export const NewDocument = z
  .strictObject({ ...holder, title: field.name, text: text.optional(), url: url.optional() })
  .refine(
    (given) => (given.text === undefined) !== (given.url === undefined),
    'Give a text or a url',
  );

export const UploadQuery = HolderQuery.extend({ filename, title: field.name.optional() });

export const NewVersion = z.strictObject({
  text: text.optional(),
  url: url.optional(),
  restore: z.int().min(1).optional().describe('An earlier version, whose content is taken'),
  comment: field.comment.optional(),
  base,
});
export type NewVersion = z.output<typeof NewVersion>;

export const VersionUploadQuery = z.object({
  filename,
  comment: field.comment.optional(),
  base: z.coerce.number().int().min(1).optional(),
});

export const Renaming = z.strictObject({ title: field.name });

export const DocumentsFilter = HolderQuery.extend({
  below: z.stringbool().optional().describe('With `taskId`: also of the tasks under it'),
  q: z.string().trim().max(200).optional().describe('Words in the title, file name or text'),
  where: whereOf('documents'),
});
export type DocumentsFilter = z.output<typeof DocumentsFilter>;
export const DocumentsQuery = DocumentsFilter.extend(PageQuery.shape);

export const ByVersion = field.ById.extend({ version: z.coerce.number().int().min(1).max(1e6) });

const VersionView = z
  .object({
    number: z.int(),
    at: field.instant,
    person: field.Named.nullable(),
    comment: z.string(),
    url: z.string().nullable(),
    name: z.string().nullable().describe('A file’s'),
    type: z.string().nullable(),
    size: z.number().nullable(),
    reading: z
      .enum(['waiting', 'read', 'no_text', 'too_large', 'failed'])
      .nullable()
      .describe('Whether a file’s text has been read for search'),
  })
  .meta({ id: 'DocumentVersion' });
export type VersionView = z.input<typeof VersionView>;

export const DocumentView = z
  .object({
    id: field.id,
    kind: z.enum(['text', 'link', 'file']),
    title: z.string(),
    holder: field.Named.extend({
      type: z.enum(['task', 'resource', 'issue']),
      isReadable: z.boolean(),
    }),
    pass: z.int().nullable().describe('Of the step at which it was added'),
    lockedBy: field.Named.nullable(),
    lockedAt: field.instant.nullable(),
    newest: VersionView,
    can: z.object({ change: z.boolean(), unlock: z.boolean(), delete: z.boolean() }),
  })
  .meta({ id: 'Document' });

export const DocumentList = z.object({
  items: z.array(DocumentView),
  next: z.string().nullable(),
  canAdd: z.boolean(),
});

export const DocumentDetail = DocumentView.extend({
  projectId: field.id.nullable(),
  versions: z.array(VersionView),
}).meta({
  id: 'DocumentDetail',
});

export const VersionText = z.object({ text: z.string() });
