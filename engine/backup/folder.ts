/** The folder into which the scheduled job writes. */
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, realpath, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { invalid } from '../refusal.js';
import { isInside } from '../storages/folder.js';
import type { Db } from '../store/connection.js';

/** Only what is named so is ever removed. A backup by hand is named otherwise. */
export const SCHEDULED_NAME = /^espalier-scheduled-\d{8}T\d{9}Z\.zip$/;

export const stampOf = (now: Date) => now.toISOString().replace(/[-:.]/g, '');

/** Makes the folder if need be. */
export async function demandFit(db: Db, folder: string): Promise<void> {
  const probe = path.join(folder, `.espalier-${randomUUID()}`);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(probe, '', { flag: 'wx' });
    await rm(probe);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw invalid('folder_unfit', `Espalier can’t write to the folder for backups (${code}).`);
  }
  const real = await realpath(folder);
  const storages = await db('storages').select('name', 'location').where({ kind: 'folder' });
  for (const { name, location } of storages) {
    if (!isInside(await realpath(location).catch(() => location), real)) continue;
    const detail = `The folder for backups is in the storage “${name}”, where people could read it.`;
    throw invalid('folder_unfit', detail);
  }
}

/** The newest first. */
export async function backupsIn(folder: string) {
  const names = (await readdir(folder).catch(() => [])).filter((name) => SCHEDULED_NAME.test(name));
  const backups = [];
  for (const name of names.sort().reverse()) {
    const facts = await stat(path.join(folder, name)).catch(() => undefined);
    if (facts) backups.push({ name, bytes: facts.size, madeAt: facts.mtime.toISOString() });
  }
  return backups;
}
