import type { Actor } from '../access/rule.js';
import type { AttachmentView } from '../diary/schemas.js';
import { fileName, mediaType } from '../files/names.js';
import { type Download, openFile, type StoredFile, storeFile } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { announce } from './announce.js';
import { demandIssue, demandRight, type Guarded, readableIssues } from './rights.js';

interface Holder {
  issueId: string;
  commentId: string | null;
  personId: string | null;
}

export const attach = (trx: Db, holder: Holder, files: StoredFile[]): Promise<void> =>
  writeRows(
    trx,
    'issue_attachments',
    files.map(({ hash, name, type }) => ({ ...holder, hash, name, type })),
  );

export const attachmentsWhere = (db: Db) =>
  db('issueAttachments')
    .join('files', 'files.hash', 'issueAttachments.hash')
    .select<(AttachmentView & Holder)[]>('issueAttachments.*', db.raw('size::float8'))
    .orderBy('sequence');

/** The issue's own. Those of its comments go with them. */
export async function listAttachments(db: Db, actor: Actor, { id, can }: Guarded) {
  const files = await attachmentsWhere(db).where({ issueId: id, commentId: null });
  return files.map((file) => ({ ...file, canRemove: can.edit || file.personId === actor.id }));
}

/** Each issue's own, not its comments'. */
export async function copyAttachments(trx: Db, pairs: { fromId: string; toId: string }[]) {
  await trx.raw(
    `insert into issue_attachments (issue_id, person_id, hash, name, type)
     select to_id, person_id, hash, name, type
       from unnest(?::uuid[], ?::uuid[]) pair (from_id, to_id)
       join issue_attachments on issue_id = from_id and comment_id is null
      order by sequence`,
    [pairs.map((pair) => pair.fromId), pairs.map((pair) => pair.toId)],
  );
}

export async function addAttachment(
  db: Db,
  actor: Actor,
  issueId: string,
  { content, name, type }: { content: Buffer; name?: string; type: string },
  at: Date,
) {
  demandRight(await demandIssue(db, actor, issueId), 'comment');
  if (!content.length) throw invalid('empty_file', 'The file is empty.');
  const { hash } = await storeFile(db, [content], LIMITS.issueAttachmentBytes, at);
  return db.transaction(async (trx) => {
    const issue = await demandIssue(trx, actor, issueId, 'comment');
    if ((await listAttachments(trx, actor, issue)).length >= LIMITS.attachmentsPerIssue) {
      const detail = `An issue takes ${LIMITS.attachmentsPerIssue} attachments. Remove one first.`;
      throw conflict('too_many_attachments', detail);
    }
    const file = { hash, name: fileName(name, 'attachment'), type: mediaType(type) };
    const [{ id }] = await trx('issueAttachments')
      .insert({ issueId, personId: actor.id, ...file })
      .returning('id');
    await announce(trx, 'issues.touched', [issue], { personId: actor.id, at });
    return { id: id as string };
  });
}

async function demandAttachment(db: Db, actor: Actor, id: string): Promise<StoredFile & Holder> {
  const file = await readableIssues(db, actor)
    .join('issueAttachments', 'issueId', 'issues.id')
    .first('issueAttachments.*')
    .where('issueAttachments.id', id);
  if (!file) throw missing('attachment');
  return file;
}

export const openAttachment = async (db: Db, actor: Actor, id: string): Promise<Download> =>
  openFile(await demandAttachment(db, actor, id));

/** One's own, or any on an issue that one may change. */
export function removeAttachment(db: Db, actor: Actor, id: string, at: Date) {
  return db.transaction(async (trx) => {
    const { issueId, personId } = await demandAttachment(trx, actor, id);
    const issue = await demandIssue(trx, actor, issueId);
    if (personId !== actor.id) demandRight(issue, 'edit');
    await trx('issueAttachments').where({ id }).delete();
    await announce(trx, 'issues.touched', [issue], { personId: actor.id, at });
    return {};
  });
}
