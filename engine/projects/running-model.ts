import { runnableVersion } from '../definitions/versions.js';
import type { ProcessModel } from '../process/model.js';
import type { Db } from '../store/connection.js';
import type { Process } from './models.js';

/** The model that a process runs: its version's, with its calls and its items put in. */
export async function runningModel(
  db: Db,
  { versionId }: Pick<Process, 'versionId' | 'shape'>,
): Promise<ProcessModel> {
  return (await runnableVersion(db, versionId)).model;
}
