/** Reading a folder on the server. A symbolic link is followed only if it stays inside. */
import { constants } from 'node:fs';
import { open, opendir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Download } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing, Refusal, unavailable } from '../refusal.js';
import type { Entry } from './schemas.js';

export function isInside(folder: string, target: string): boolean {
  const way = path.relative(folder, target);
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

const gone = () => missing('file or folder');

/** Words the file system's errors, without the server's paths. */
export const inFolder = <T>(work: Promise<T>): Promise<T> =>
  work.catch((error: NodeJS.ErrnoException) => {
    const { code, syscall } = error;
    if (error instanceof Refusal || !syscall) throw error;
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code ?? '')) throw gone();
    if (['EEXIST', 'ENOTEMPTY', 'EISDIR'].includes(code ?? ''))
      throw conflict('name_taken', 'A file or folder of that name is there already.');
    if (code === 'ENAMETOOLONG') throw invalid('invalid_path', 'That path is too long.');
    throw unavailable(
      'storage_unavailable',
      `The storage can’t be read or written (${code}). Tell an administrator.`,
    );
  });

/** The real path of what `names` lead to from `top`, which is itself a real path. */
export async function resolveIn(top: string, names: string[]): Promise<string> {
  const target = await inFolder(realpath(path.join(top, ...names)));
  if (!isInside(top, target)) throw gone();
  return target;
}

/** What is being uploaded or unpacked begins with this. */
export const UNFINISHED = '.espalier-unfinished-';

async function describe(top: string, names: string[], name: string): Promise<Entry[]> {
  const facts = await resolveIn(top, [...names, name]).then(
    (real) => stat(real),
    () => undefined,
  );
  if (!facts || !(facts.isFile() || facts.isDirectory()) || name.startsWith(UNFINISHED)) return [];
  const isFolder = facts.isDirectory();
  return [
    { name, isFolder, size: isFolder ? null : facts.size, changedAt: facts.mtime.toISOString() },
  ];
}

/** One more than the limit, if there are that many. */
export async function listFolder(top: string, names: string[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const { name } of await inFolder(opendir(await resolveIn(top, names)))) {
    entries.push(...(await inFolder(describe(top, names, name))));
    if (entries.length > LIMITS.storageEntries) break;
  }
  return entries;
}

/** Without blocking, or a named pipe would hang it. */
export async function openInFolder(top: string, names: string[]) {
  const flags = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;
  const file = await inFolder(open(await resolveIn(top, names), flags));
  const facts = await file.stat();
  if (facts.isFile()) return { file, size: facts.size };
  await file.close();
  throw gone();
}

export async function readFromFolder(
  top: string,
  names: string[],
): Promise<Pick<Download, 'size' | 'content'>> {
  const { file, size } = await openInFolder(top, names);
  // No further than the length that was announced, should the file be growing.
  return { size, content: file.createReadStream({ end: Math.max(0, size - 1) }) };
}
