import { type Actor, demand } from '../access/rule.js';
import { conflict, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { currentVersion, PLAIN_PROJECT, runnableVersion, type Version } from './versions.js';

/** Retires or reactivates a version. Projects that run it are left as they are. */
export async function setRetired(
  db: Db,
  actor: Actor,
  { key, version }: Pick<Version, 'key' | 'version'>,
  isRetired: boolean,
  now: Date,
) {
  demand(actor, 'definition.publish');
  if (key === PLAIN_PROJECT && isRetired) {
    throw conflict('reserved_key', 'Plain projects run this definition, so it can’t be retired.');
  }
  return db.transaction(async (trx) => {
    // Publishing takes the same lock.
    await trx('definitions').where({ key }).forUpdate();
    const retiredAt = isRetired ? trx.raw('coalesce(retired_at, ?)', [now]) : null;
    if (!(await trx('versions').where({ key, version }).update({ retiredAt }))) {
      throw missing('version');
    }
    const [current] = await currentVersion(trx, key);
    const { name } = (await runnableVersion(trx, current.id)).model;
    await trx('definitions').where({ key }).update({ name });
    return {};
  });
}
