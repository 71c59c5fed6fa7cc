import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { sizeInWords } from '../files/names.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { backupsIn, demandFit, SCHEDULED_NAME, stampOf } from './folder.js';
import { unfinishedName, writeBackup } from './write.js';

async function backUpInto(db: Db, folder: string, kept: number, now: Date): Promise<void> {
  const remove = (name: string) => rm(path.join(folder, name), { force: true });
  for (const name of await readdir(folder)) {
    const { name: whole } = path.parse(name);
    if (SCHEDULED_NAME.test(whole) && name === unfinishedName(whole)) await remove(name);
  }
  const name = `espalier-scheduled-${stampOf(now)}.zip`;
  const { lostFiles } = await writeBackup(db, path.join(folder, name), now);
  if (lostFiles.length) {
    throw conflict(
      'files_lost',
      `The backup lacks files that are missing or damaged: ${lostFiles.length}. Older backups may have them, so none was removed.`,
    );
  }
  const others = (await backupsIn(folder)).filter((each) => each.name !== name);
  for (const old of others.slice(kept - 1)) await remove(old.name);
}

export async function makeScheduledBackup(db: Db, now: Date): Promise<string> {
  const { folder, kept } = await db('backupSettings').first();
  if (!folder) throw conflict('no_folder', 'Set a folder for backups on the System page first.');
  await demandFit(db, folder);
  return db.transaction(async (trx) => {
    const [before] = await backupsIn(folder);
    await trx.raw('set local idle_in_transaction_session_timeout = 0');
    await trx.raw("select pg_advisory_xact_lock(hashtext('espalier backup'))");
    // A long backup outlasts its attempt, and the next attempt has then been waiting for it.
    if ((await backupsIn(folder))[0]?.name === before?.name)
      await backUpInto(db, folder, kept, now);
    const [{ name = '', bytes = 0 } = {}] = await backupsIn(folder);
    return `Wrote the backup ${name} (${sizeInWords(bytes)})`;
  });
}
