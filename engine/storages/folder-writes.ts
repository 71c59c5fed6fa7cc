/** Writing in a folder on the server. Each write appears whole, or not at all. */
import { randomUUID } from 'node:crypto';
import { lstat, mkdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { type Source, writeStream } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid } from '../refusal.js';
import { inFolder, resolveIn, UNFINISHED } from './folder.js';

/** Less the umask, since other programs share these folders. */
export const SHARED_MODE = 0o666;

async function targetOf(top: string, names: string[]): Promise<string> {
  const name = names.at(-1);
  if (!name || name.startsWith(UNFINISHED)) throw invalid('invalid_path', 'Give a name.');
  return path.join(await resolveIn(top, names.slice(0, -1)), name);
}

async function demandFree(target: string, mayReplace: boolean): Promise<void> {
  const there = await lstat(target).catch(() => undefined);
  if (there && !(mayReplace && there.isFile()))
    throw conflict('name_taken', `“${path.basename(target)}” is there already.`);
}

/** Has `make` build a file or folder beside its place, and then moves it there. */
export async function putInPlace(
  top: string,
  names: string[],
  make: (unfinished: string) => Promise<unknown>,
  mayReplace = false,
): Promise<void> {
  const target = await targetOf(top, names);
  const unfinished = path.join(path.dirname(target), UNFINISHED + randomUUID());
  await demandFree(target, mayReplace);
  try {
    await inFolder(make(unfinished));
    await demandFree(target, mayReplace);
    await inFolder(rename(unfinished, target));
  } finally {
    await rm(unfinished, { recursive: true, force: true }).catch(() => {});
  }
}

export const makeFolder = (top: string, names: string[]) => putInPlace(top, names, mkdir);

export const uploadToFolder = (
  top: string,
  names: string[],
  content: Source,
  mayReplace: boolean,
) =>
  putInPlace(
    top,
    names,
    (file) => writeStream(file, content, LIMITS.uploadBytes, SHARED_MODE),
    mayReplace,
  );
