import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import { type Download, openFile, type StoredFile } from '../files/store.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import type { AttachmentView } from './schemas.js';

export async function attach(trx: Db, postId: string, files: StoredFile[]): Promise<void> {
  const rows = files.map(({ hash, name, type }, position) => ({
    postId,
    position,
    hash,
    name,
    type,
  }));
  if (rows.length) await trx('postAttachments').insert(rows);
}

export async function attachmentsByPost(db: Db, postIds: string[]) {
  const rows: (AttachmentView & { postId: string })[] = await db('postAttachments')
    .join('files', 'files.hash', 'postAttachments.hash')
    .select('id', 'postId', 'name', 'type', db.raw('size::float8'))
    .whereRaw('post_id = any(?)', [postIds])
    .orderBy('position');
  return groupBy(rows, (row) => row.postId);
}

export async function openAttachment(db: Db, actor: Actor, id: string): Promise<Download> {
  const file: (StoredFile & { taskId: string }) | undefined = await db('postAttachments')
    .join('posts', 'posts.id', 'postId')
    .first('hash', 'name', 'type', 'taskId')
    .where('postAttachments.id', id);
  if (!file) throw missing('attachment');
  await demandTask(db, actor, file.taskId, 'task.read', 'attachment');
  return openFile(file);
}
