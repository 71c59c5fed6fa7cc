/** Storing documents and versions, once that is allowed. */
import { LIMITS } from '../limits.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { publishEvent } from '../store/outbox.js';
import { nudge, tell } from '../store/signals.js';
import { type Content, type Document, type Holder, kindOf, type Origin } from './model.js';

/** Refreshes open pages. With a `version` on a task, its subscribers are told too. */
export async function announce(trx: Db, holder: Holder, origin: Origin, version?: number) {
  await tell(trx, [origin.personId], 'documents');
  const { taskId, issueId } = holder;
  const ofIssue = trx('issues').select('taskId').where({ id: issueId });
  const task = await trx('tasks')
    .first('projectId')
    .where('id', issueId ? ofIssue : taskId);
  if (!task) return;
  const type = version && taskId ? 'document.added' : 'documents.changed';
  await publishEvent(trx, { type, data: { taskId, version }, ...task, ...origin });
}

/** The document's row must be locked. Gives the version's number. */
export async function writeVersion(
  trx: Db,
  document: Document,
  content: Content & { comment?: string },
  origin: Origin,
): Promise<number> {
  const number = document.version + 1;
  if (number > LIMITS.versionsPerDocument) {
    const detail = `A document takes ${LIMITS.versionsPerDocument} versions. Go on in a new one.`;
    throw conflict('too_many_versions', detail);
  }
  const reading = content.hash ? 'waiting' : null;
  await trx('documentVersions').insert({
    documentId: document.id,
    number,
    reading,
    ...content,
    ...origin,
  });
  await trx('documents')
    .where({ id: document.id })
    .update({ version: number, changedAt: origin.at });
  if (reading) await nudge(trx, 'texts');
  await announce(trx, document, origin, number);
  return number;
}

export async function writeDocument(
  trx: Db,
  holder: Holder,
  title: string,
  content: Content,
  origin: Origin,
): Promise<{ id: string }> {
  const { taskId, resourceId, issueId } = holder;
  const others = await trx('documents').where({ taskId, resourceId, issueId }).pluck('id');
  if (others.length >= LIMITS.documentsPerHolder) {
    const most = LIMITS.documentsPerHolder.toLocaleString('en');
    throw conflict(
      'too_many_documents',
      `There are ${most} documents here already. Delete some first.`,
    );
  }
  const [document] = await trx('documents')
    .insert({
      ...holder,
      title,
      kind: kindOf(content),
      authorId: origin.personId,
      changedAt: origin.at,
    })
    .returning('*');
  await writeVersion(trx, document, content, origin);
  return { id: document.id };
}
