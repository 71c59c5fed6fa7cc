import { z } from 'zod';
import * as field from '../fields.js';

const kind = z.enum(['folder', 'subversion']);
const path = z.string().max(2_000).describe('Names parted by /');

export const StorageEdit = z.strictObject({
  name: field.name,
  kind,
  location: z
    .string()
    .trim()
    .min(1, 'Say where it is')
    .max(2_000)
    .describe('A folder’s full path, or a repository’s URL'),
  areaId: field.id.nullable().default(null).describe('Whose managers may link it'),
  isWritable: z.boolean().default(false),
  login: z.string().trim().max(200).default(''),
  password: z.string().max(1_000).optional().describe('Left out, the stored one stays'),
});
export type StorageEdit = z.output<typeof StorageEdit>;

export const StorageView = z
  .object({
    id: field.id,
    name: z.string(),
    kind,
    areaId: field.id.nullable(),
    isWritable: z.boolean(),
    links: z.int(),
    location: z.string().optional().describe('For administrators'),
    login: z.string().optional().describe('For administrators'),
  })
  .meta({ id: 'Storage' });

export const NewLink = z.strictObject({ storageId: field.id, path: path.default('') });

export const LinkView = z
  .object({
    id: field.id,
    task: field.Named,
    storage: field.Named.extend({ kind }),
    path: z.string(),
    can: z.object({ write: z.boolean(), unlink: z.boolean() }),
  })
  .meta({ id: 'StorageLink' });

export const PathQuery = z.object({ path: path.default('') });
export const AtPath = z.strictObject({ path });

export const UploadQuery = PathQuery.extend({
  filename: z.string().min(1).max(1_000),
  replace: z.stringbool().optional(),
});

const EntryView = z
  .object({
    name: z.string(),
    isFolder: z.boolean(),
    size: z.number().nullable(),
    changedAt: field.instant.nullable(),
  })
  .meta({ id: 'StorageEntry' });
export type Entry = z.input<typeof EntryView>;

export const Listing = z.object({
  items: z.array(EntryView),
  isCut: z.boolean().describe('The folder holds more than is listed'),
});
