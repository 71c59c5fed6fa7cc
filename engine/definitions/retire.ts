import { type Actor, demand } from '../access/rule.js';
import { isApprovalDefinition } from '../approvals/kinds.js';
import { auditChange } from '../audit/record.js';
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
    const subject = await trx('definitions').first('id', 'name').where({ key }).forUpdate();
    const was = await trx('versions').first('retiredAt').where({ key, version });
    if (!was) throw missing('version');
    const retiredAt = isRetired ? trx.raw('coalesce(retired_at, ?)', [now]) : null;
    await trx('versions').where({ key, version }).update({ retiredAt });
    const act = isRetired ? 'definition.retired' : 'definition.reactivated';
    const inWords = (retired: boolean) => ({
      [`Version ${version}`]: retired ? 'Retired' : 'In use',
    });
    await auditChange(trx, actor, { act, subject }, inWords(!!was.retiredAt), inWords(isRetired));
    const [current] = await currentVersion(trx, key);
    const active = trx('versions').first('id').where({ key, retiredAt: null });
    if (isApprovalDefinition(key) && !(await active))
      throw conflict(
        'reserved_key',
        'Approvals run this definition, so it needs an active version.',
      );
    const { name } = (await runnableVersion(trx, current.id)).model;
    await trx('definitions').where({ key }).update({ name });
    return {};
  });
}
