/** Files' contents, under their SHA-256. Names, types and permissions belong to what refers to them. */
import { createHash, randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { invalid, unavailable } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { pathOf, unfinishedFolder } from './folder.js';
import { sizeInWords } from './names.js';

export interface StoredFile {
  hash: string;
  name: string;
  type: string;
}

export interface Download extends Omit<StoredFile, 'hash'> {
  /** Unknown for what is made as it is sent. */
  size?: number;
  content: Readable;
}

export type Source = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const onDisk = <T>(work: Promise<T>): Promise<T> =>
  work.catch(({ code }: NodeJS.ErrnoException) => {
    const advice = 'An administrator should check the folder for files, and its free space.';
    throw unavailable(
      'files_unavailable',
      `The file can’t be written or read (${code}). ${advice}`,
    );
  });

const makeFolder = (folder: string) => onDisk(mkdir(folder, { recursive: true, mode: 0o700 }));

/** To a new file, which the caller removes if this fails. */
export async function writeStream(target: string, source: Source, mostBytes: number, mode = 0o600) {
  const [file, digest] = [await onDisk(open(target, 'wx', mode)), createHash('sha256')];
  let size = 0;
  try {
    for await (const chunk of source) {
      if ((size += chunk.length) > mostBytes) {
        const detail = `The file is larger than the limit of ${sizeInWords(mostBytes)}.`;
        throw invalid('too_large', detail);
      }
      digest.update(chunk);
      await onDisk(file.appendFile(chunk));
    }
    await onDisk(file.sync());
  } finally {
    await file.close();
  }
  return { hash: digest.digest('hex'), size };
}

/** Makes a rename outlast a power cut. Windows can't open a folder, and needs no such step. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** `nameFor` is asked once the content is on disk, and gives the hash under which it goes. */
async function keep(
  source: Source,
  mostBytes: number,
  nameFor: (written: { hash: string; size: number }) => Promise<string>,
) {
  const unfinished = path.join(unfinishedFolder(), randomUUID());
  await makeFolder(unfinishedFolder());
  try {
    const written = await writeStream(unfinished, source, mostBytes);
    const target = pathOf(await nameFor(written));
    await makeFolder(path.dirname(target));
    await onDisk(rename(unfinished, target));
    await syncFolder(path.dirname(target));
    return written;
  } finally {
    await rm(unfinished, { force: true });
  }
}

/**
 * Call it before the transaction that refers to the file, never in it: a file whose row was undone
 * would stay for ever. What nothing refers to within a day is removed.
 */
export async function storeFile(db: Db, source: Source, mostBytes: number, now: Date) {
  if (db.isTransaction) throw new Error('A file is stored outside transactions');
  return keep(source, mostBytes, async ({ hash, size }) => {
    // The row goes first: it waits for a clean-up that is removing the same content.
    await db('files').insert({ hash, size, storedAt: now }).onConflict('hash').merge();
    return hash;
  });
}

/** For a file from a backup, which brings its row too. */
export const putBack = (hash: string, source: Source) => keep(source, Infinity, async () => hash);

export async function openFile({ hash, name, type }: StoredFile): Promise<Download> {
  const file = await onDisk(open(pathOf(hash)));
  return { name, type, size: (await file.stat()).size, content: file.createReadStream() };
}
