/**
 * A backup is a zip file. Every later release has to read it, so `FORMAT` changes only together
 * with a reader for the old one.
 */
import { createHash } from 'node:crypto';
import { z } from 'zod';

export const FORMAT = 1;
export const MANIFEST = 'manifest.json';
/** Of every other entry, as `sha256sum` writes them. */
export const CHECKSUMS = 'SHA256SUMS';

export const tableEntry = (name: string) => `tables/${encodeURIComponent(name)}.copy`;
export const fileEntry = (hash: string) => `files/${hash}`;

const hash = z.string().regex(/^[0-9a-f]{64}$/);

export const Manifest = z.object({
  format: z.literal(FORMAT),
  madeAt: z.iso.datetime(),
  /** Those that the database had had, in order. */
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  files: z.array(hash),
  /** Referred to, but missing or changed in the folder for files. */
  lostFiles: z.array(hash),
});
export type Manifest = z.output<typeof Manifest>;

export const sha256 = (content: Buffer) => createHash('sha256').update(content).digest('hex');
