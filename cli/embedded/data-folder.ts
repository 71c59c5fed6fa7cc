import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { Failure } from '../failure.js';
import { runningPid, writePidFile } from './pid-file.js';

/** Takes the data folder for this process. Returns the function that gives it up. */
export function claimDataFolder(folder: string): () => void {
  const lock = path.join(folder, 'espalier.pid');
  const owner = runningPid(lock);
  if (owner) {
    throw new Failure(
      `Espalier already runs on ${folder}, as process ${owner}. Stop it, or set ESPALIER_DATA_DIR to another folder.`,
    );
  }
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    rmSync(lock, { force: true });
    writePidFile(lock, process.pid, 'wx');
  } catch (error) {
    throw new Failure(
      `The data folder can’t be used (${(error as Error).message}). Check ESPALIER_DATA_DIR.`,
    );
  }
  return () => rmSync(lock, { force: true });
}
