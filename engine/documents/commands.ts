import type { z } from 'zod';
import { fileName, typeOf } from '../files/names.js';
import { type Source, storeFile } from '../files/store.js';
import { LIMITS } from '../limits.js';
import { nameFinder } from '../people/queries.js';
import { conflict, forbidden, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type Content, kindOf } from './model.js';
import {
  abilitiesOf,
  type Asker,
  demandDocument,
  demandPlace,
  type Guarded,
  mayNotWrite,
} from './rights.js';
import type { HolderQuery, NewDocument, NewVersion } from './schemas.js';
import { announce, writeDocument, writeVersion } from './write.js';

export interface Upload {
  content: Source;
  filename?: string;
  type: string;
}

const originOf = ({ actor, now }: Asker) => ({ personId: actor.id, at: now });

async function store(db: Db, { content, filename, type }: Upload, now: Date) {
  const { hash, size } = await storeFile(db, content, LIMITS.uploadBytes, now);
  if (!size) throw invalid('empty_file', 'The file is empty.');
  const name = fileName(filename, 'document');
  return { hash, name, type: typeOf(name, type) };
}

export function addDocument(db: Db, asker: Asker, given: z.output<typeof NewDocument>) {
  const { title, text, url } = given;
  return db.transaction(async (trx) =>
    writeDocument(trx, await demandPlace(trx, asker, given), title, { text, url }, originOf(asker)),
  );
}

export async function uploadDocument(
  db: Db,
  asker: Asker,
  given: HolderQuery & { title?: string },
  upload: Upload,
) {
  // Before the upload, to spare it, and again after, because it may have taken long.
  await demandPlace(db, asker, given);
  const file = await store(db, upload, asker.now);
  return db.transaction(async (trx) =>
    writeDocument(
      trx,
      await demandPlace(trx, asker, given),
      given.title ?? file.name,
      file,
      originOf(asker),
    ),
  );
}

async function demandChangeable(db: Db, asker: Asker, document: Guarded, base?: number) {
  if (!document.writes && !document.manages) throw mayNotWrite(document);
  if (!abilitiesOf(document, asker.actor).change) {
    const holder = (await nameFinder(db, [document.lockedBy]))(document.lockedBy)?.name;
    throw conflict(
      'locked',
      `${holder} has locked this document. Ask them, or a manager, to unlock it.`,
    );
  }
  if (base && base !== document.version) {
    const detail = `Somebody has saved version ${document.version} meanwhile. Look at it, then save again.`;
    throw conflict('newer_version', detail);
  }
}

function withDocument<T>(
  db: Db,
  asker: Asker,
  id: string,
  work: (trx: Db, document: Guarded) => Promise<T>,
) {
  return db.transaction(async (trx) => {
    await trx('documents').first('id').where({ id }).forNoKeyUpdate();
    return work(trx, await demandDocument(trx, asker, id));
  });
}

const TAKES = { text: 'a text', link: 'a url', file: 'an uploaded file' };
const wrongKind = ({ kind }: Guarded) =>
  invalid('wrong_kind', `A version of this document is ${TAKES[kind]}, and nothing else.`);

async function contentOf(
  trx: Db,
  document: Guarded,
  { restore, text, url }: NewVersion,
): Promise<Content> {
  const given = [restore, text, url].filter((each) => each !== undefined);
  if (given.length !== 1 || (!restore && kindOf({ url }) !== document.kind))
    throw wrongKind(document);
  if (!restore) return { text, url };
  const earlier = await trx('documentVersions')
    .first('text', 'url', 'hash', 'name', 'type')
    .where({ documentId: document.id, number: restore });
  if (!earlier) throw missing('version');
  return earlier;
}

export const addVersion = (db: Db, asker: Asker, id: string, given: NewVersion) =>
  withDocument(db, asker, id, async (trx, document) => {
    await demandChangeable(trx, asker, document, given.base);
    const comment = given.comment ?? (given.restore ? `As version ${given.restore}` : '');
    const content = { ...(await contentOf(trx, document, given)), comment };
    return { version: await writeVersion(trx, document, content, originOf(asker)) };
  });

export async function uploadVersion(
  db: Db,
  asker: Asker,
  id: string,
  { comment, base }: Pick<NewVersion, 'comment' | 'base'>,
  upload: Upload,
) {
  const before = await demandDocument(db, asker, id);
  await demandChangeable(db, asker, before, base);
  if (before.kind !== 'file') throw wrongKind(before);
  const file = await store(db, upload, asker.now);
  return withDocument(db, asker, id, async (trx, document) => {
    await demandChangeable(trx, asker, document, base);
    return { version: await writeVersion(trx, document, { ...file, comment }, originOf(asker)) };
  });
}

async function update(trx: Db, asker: Asker, document: Guarded, change: object) {
  await trx('documents').where({ id: document.id }).update(change);
  await announce(trx, document, originOf(asker));
  return {};
}

const changeDocument = (db: Db, asker: Asker, id: string, change: object) =>
  withDocument(db, asker, id, async (trx, document) => {
    await demandChangeable(trx, asker, document);
    return update(trx, asker, document, change);
  });

export const renameDocument = (db: Db, asker: Asker, id: string, title: string) =>
  changeDocument(db, asker, id, { title });

export const lockDocument = (db: Db, asker: Asker, id: string) =>
  changeDocument(db, asker, id, { lockedBy: asker.actor.id, lockedAt: asker.now });

export const unlockDocument = (db: Db, asker: Asker, id: string) =>
  withDocument(db, asker, id, async (trx, document) => {
    if (!document.lockedBy) return {};
    if (!abilitiesOf(document, asker.actor).unlock)
      throw forbidden('Only who locked this document, or a manager, may unlock it.');
    return update(trx, asker, document, { lockedBy: null, lockedAt: null });
  });

export const deleteDocument = (db: Db, asker: Asker, id: string) =>
  withDocument(db, asker, id, async (trx, document) => {
    await demandChangeable(trx, asker, document);
    if (!abilitiesOf(document, asker.actor).delete)
      throw forbidden('Only who added this document, or a manager, may delete it.');
    await trx('documents').where({ id }).delete();
    await announce(trx, document, originOf(asker));
    return {};
  });
