import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/rule.js';
import { invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { auditPerson } from './auditing.js';
import { demandOwnOrManaged } from './authority.js';
import { isSeen } from './sight.js';

export interface Photo {
  id: string;
  personId: string;
  type: string;
  bytes: Buffer;
}

/** How each format begins, in hexadecimal: its signature, and the name of its first chunk. */
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a0000000d49484452/,
  'image/jpeg': /^ffd8ff[c-f].{25}/,
  'image/webp': /^52494646.{8}57454250565038(20|4c|58)/,
};

function typeOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 16);
  const [type] = Object.entries(SIGNATURES).find(([, pattern]) => pattern.test(start)) ?? [];
  if (!type) throw invalid('not_a_photo', 'A photo must be a PNG, JPEG or WebP file.');
  return type;
}

/** Null takes the photo away. */
export function setPhoto(db: Db, actor: Actor, personId: string, bytes: Buffer | null) {
  return db.transaction(async (trx) => {
    const person = await demandOwnOrManaged(trx, actor, personId);
    const photo = bytes && { id: randomUUID(), personId, type: typeOf(bytes), bytes };
    if (photo) await trx('photos').insert(photo).onConflict('personId').merge();
    else if (!(await trx('photos').where({ personId }).delete())) return {};
    const changes = [{ field: 'Photo', after: photo ? 'set' : 'removed' }];
    if (personId !== actor.id) await auditPerson(trx, actor, 'person.changed', person, changes);
    return {};
  });
}

export async function readPhoto(db: Db, actor: Actor, personId: string): Promise<Photo> {
  const photo = await db('photos')
    .join('people', 'people.id', 'personId')
    .first<Photo | undefined>('photos.*')
    .where({ personId })
    .where(isSeen(db, actor));
  if (!photo) throw missing('photo');
  return photo;
}
