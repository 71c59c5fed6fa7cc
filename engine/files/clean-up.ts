import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { Db } from '../store/connection.js';
import { hasFilesFolder, pathOf, unfinishedFolder } from './folder.js';
import { lockForRemoval, referrers } from './in-use.js';

const GRACE_MS = 24 * 3_600_000;

async function removeUnfinished(horizon: Date): Promise<void> {
  for (const name of await readdir(unfinishedFolder()).catch(() => [])) {
    const file = path.join(unfinishedFolder(), name);
    const facts = await stat(file).catch(() => undefined);
    if (facts && facts.mtime < horizon) await rm(file, { force: true });
  }
}

export async function removeUnusedFiles(db: Db, now: Date): Promise<void> {
  if (!hasFilesFolder()) return;
  const horizon = new Date(now.getTime() - GRACE_MS);
  await db.transaction(async (trx) => {
    await lockForRemoval(trx);
    const unused = trx('files').where('storedAt', '<', horizon);
    for (const { source, key } of await referrers(trx)) {
      unused.whereNotExists(trx(`${source} as user`).whereRaw('?? = files.hash', [`user.${key}`]));
    }
    const rows: { hash: string }[] = await unused.delete().returning('hash');
    // Before the commit, so that whoever stores the same content meanwhile writes it afterwards.
    for (const { hash } of rows) await rm(pathOf(hash), { force: true });
  });
  await removeUnfinished(horizon);
}
