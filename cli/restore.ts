import { rmSync } from 'node:fs';
import path from 'node:path';
import { audit, COMMAND_LINE } from '../engine/audit/record.js';
import { openArchive } from '../engine/backup/archive.js';
import { demandKnownMigrations, restoreBackup } from '../engine/backup/restore.js';
import { useFilesFolder } from '../engine/files/folder.js';
import { connect } from '../engine/store/connection.js';
import { checkSecrets } from '../engine/system/secrets.js';
import { setUpActions } from './actions.js';
import { contentsInWords } from './backup.js';
import { demandServer, startPostgres } from './database.js';
import { claimDataFolder } from './embedded/data-folder.js';
import { Failure, say } from './failure.js';
import { filesFolder, type Settings } from './settings.js';
import type { Shutdown } from './shutdown.js';

export async function restore(
  { file, mayReplace }: { file: string; mayReplace: boolean },
  settings: Settings,
  shutdown: Shutdown,
): Promise<void> {
  const { ESPALIER_DATA_DIR: folder, DATABASE_URL, TEMPORAL_ADDRESS } = settings;
  const archive = await openArchive(file);
  shutdown.defer(archive.close);
  await demandKnownMigrations(archive);
  const { manifest } = archive;
  if (manifest.files.length && !filesFolder(settings))
    throw new Failure('The backup holds files. Set ESPALIER_FILES_DIR to say where they go.');
  useFilesFolder(filesFolder(settings));

  const usesFolder = !(DATABASE_URL && TEMPORAL_ADDRESS);
  if (usesFolder) shutdown.defer(claimDataFolder(folder));
  const url = DATABASE_URL ?? (await startPostgres(folder, shutdown));
  const probe = connect(url, () => {});
  await demandServer(probe).finally(() => probe.destroy());
  const leftOut = await restoreBackup(url, archive, mayReplace);
  // Its workflows would do no harm, but most would sleep for ever.
  if (usesFolder) rmSync(path.join(folder, 'temporal'), { recursive: true, force: true });

  const db = connect(url, () => {});
  shutdown.defer(() => db.destroy());
  await audit(db, COMMAND_LINE, {
    act: 'backup.restored',
    subject: { name: path.basename(file) },
    changes: [{ field: 'Made at', after: `${manifest.madeAt.slice(0, 16).replace('T', ' ')} UTC` }],
  });
  say(`Restored the backup of ${manifest.madeAt} (${contentsInWords(manifest)}).`);
  if (leftOut.length)
    say(`These tables aren’t Espalier’s, and were left out: ${leftOut.join(', ')}`);
  if (manifest.lostFiles.length)
    say(`Files that were missing or damaged when it was made: ${manifest.lostFiles.length}.`);
  setUpActions(settings);
  const secrets = await checkSecrets(db);
  if (secrets.state !== 'ok') say(secrets.text);
}
