import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import type { Named } from '../fields.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { EVERYBODY, tell } from '../store/signals.js';
import { isDuplicate, isStillReferredTo } from '../store/violations.js';

export const listIssueTypes = async (db: Db): Promise<Named[]> =>
  db<Named>('issueTypes').orderBy('name');

/** Also keeps them from being removed until the transaction ends. */
export async function demandIssueTypes(trx: Db, given: (string | null | undefined)[]) {
  const ids = [...new Set(given)].filter((id) => typeof id === 'string');
  if (!ids.length) return;
  if ((await trx('issueTypes').whereIn('id', ids).forKeyShare()).length === ids.length) return;
  throw invalid('unknown_type', 'There is no such type of issue. It may have been removed.');
}

/** Without an `id`, it adds one. */
export async function saveIssueType(db: Db, actor: Actor, name: string, id?: string) {
  demand(actor, 'settings.manage');
  const save = async (trx: Db) => {
    const types = () => trx<Named>('issueTypes');
    const was = id ? await types().first().where({ id }).forUpdate() : undefined;
    const change = id ? types().where({ id }).update({ name }) : types().insert({ name });
    const [saved] = await change.returning('*');
    if (!saved) throw missing('type');
    const act = was ? 'issue_type.changed' : 'issue_type.added';
    await auditChange(trx, actor, { act, subject: saved }, { Name: was?.name }, { Name: name });
    await tell(trx, EVERYBODY, 'issue-settings');
    return saved;
  };
  return db.transaction(save).catch((error: unknown) => {
    if (!isDuplicate(error)) throw error;
    throw conflict('name_taken', `There is a type called “${name}” already.`);
  });
}

export async function removeIssueType(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  const remove = async (trx: Db) => {
    const [was] = await trx<Named>('issueTypes').where({ id }).delete().returning('*');
    if (!was) throw missing('type');
    const entry = { act: 'issue_type.removed', subject: was } as const;
    await auditChange(trx, actor, entry, { Name: was.name }, {});
    await tell(trx, EVERYBODY, 'issue-settings');
    return {};
  };
  return db.transaction(remove).catch((error: unknown) => {
    if (!isStillReferredTo(error)) throw error;
    throw conflict(
      'type_in_use',
      'Issues have this type, perhaps in the trash. Rename it instead.',
    );
  });
}
