import { typeOf } from '../files/names.js';
import type { StoredFile } from '../files/store.js';
import type { Db } from '../store/connection.js';
import { NO_HOLDER } from './model.js';
import { type Asker, findPlace } from './rights.js';
import { writeDocument, writeVersion } from './write.js';

/**
 * A file with the name of one of the task's documents becomes its next version, unless somebody
 * else has locked that. Gives false if the sender may not add documents.
 */
export async function fileAttachments(trx: Db, asker: Asker, taskId: string, files: StoredFile[]) {
  if (!(await findPlace(trx, asker, { taskId }))?.canAdd) return false;
  const origin = { personId: asker.actor.id, at: asker.now };
  const written: string[] = [];
  for (const { hash, name, type } of files) {
    const same = await trx('documents')
      .joinRaw('join document_versions v on document_id = documents.id and number = version')
      .first('documents.*', 'hash')
      .where({ taskId, name })
      .whereRaw('coalesce(locked_by = ?, true)', [origin.personId])
      .whereNotIn('documents.id', written)
      .orderBy('changedAt', 'desc')
      .forNoKeyUpdate('documents');
    const content = { hash, name, type: typeOf(name, type) };
    if (same && same.hash !== hash)
      await writeVersion(trx, same, { ...content, comment: 'By mail' }, origin);
    written.push(
      (same ?? (await writeDocument(trx, { ...NO_HOLDER, taskId }, name, content, origin))).id,
    );
  }
  return true;
}
