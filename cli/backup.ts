import { existsSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { stampOf } from '../engine/backup/folder.js';
import type { Manifest } from '../engine/backup/format.js';
import { unfinishedName, writeBackup } from '../engine/backup/write.js';
import { useFilesFolder } from '../engine/files/folder.js';
import { sizeInWords } from '../engine/files/names.js';
import { openDatabase } from './database.js';
import { Failure, say } from './failure.js';
import { filesFolder, type Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

export function contentsInWords({ tables, files }: Manifest): string {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  return `rows: ${rows.toLocaleString('en')}, files: ${files.length.toLocaleString('en')}`;
}

/** `place` is a new file, or a folder. */
export async function backUp(place: string, settings: Settings, shutdown: Shutdown) {
  const now = new Date();
  const isFolder =
    place.endsWith(path.sep) || statSync(place, { throwIfNoEntry: false })?.isDirectory();
  const file = path.resolve(place, isFolder ? `espalier-${stampOf(now)}.zip` : '');
  if (existsSync(file)) throw new Failure(`${file} exists already. Name a new file, or a folder.`);

  const db = await openDatabase(settings, shutdown);
  useFilesFolder(filesFolder(settings));
  shutdown.defer(() => rmSync(unfinishedName(file), { force: true }));
  const manifest = await writeBackup(db, file, now);
  say(`Wrote ${file} (${sizeInWords(statSync(file).size)}; ${contentsInWords(manifest)}).`);
  say('It doesn’t hold the secret key. Keep secret.key or ESPALIER_SECRET_KEY elsewhere.');
  if (manifest.lostFiles.length) {
    throw new Failure(
      `Files that are missing or damaged in ${filesFolder(settings)}, and so in the backup: ` +
        `${manifest.lostFiles.length}. Its manifest.json lists them.`,
    );
  }
}
