import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { byId } from '../collections.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate, isStillReferredTo } from '../store/violations.js';
import type { WorklogClass } from './schemas.js';

const classes = (db: Db) => db<WorklogClass>('worklogClasses');

export const listClasses = async (db: Db) => ({
  items: await classes(db).orderBy(['isFinal', 'name']),
  next: null,
});

/** Gives a function from an id to its class. None can be removed until the transaction ends. */
export async function classFinder(trx: Db) {
  const all = byId(await classes(trx).forKeyShare());
  return (id: string | null | undefined): WorklogClass | undefined => {
    if (!id || all.has(id)) return all.get(id ?? '');
    throw invalid('unknown_class', 'There is no such class of work. It may have been removed.');
  };
}

const inWords = (row?: WorklogClass) => ({ Name: row?.name, Final: row?.isFinal });

async function demandRoom(trx: Db): Promise<void> {
  if ((await classes(trx).pluck('id')).length < LIMITS.worklogClasses) return;
  throw conflict('too_many_classes', `There can be ${LIMITS.worklogClasses} classes at most.`);
}

export async function saveClass(db: Db, actor: Actor, given: Partial<WorklogClass>, id?: string) {
  demand(actor, 'settings.manage');
  const save = async (trx: Db) => {
    const was = id ? await classes(trx).first().where({ id }).forUpdate() : undefined;
    if (id && !was) throw missing('class');
    if (!was) await demandRoom(trx);
    const [row] = await classes(trx)
      .insert({ ...was, ...given })
      .onConflict('id')
      .merge()
      .returning('*');
    const saved = row as WorklogClass;
    const act = was ? 'worklog_class.changed' : 'worklog_class.added';
    await auditChange(trx, actor, { act, subject: saved }, inWords(was), inWords(saved));
    return saved;
  };
  return db.transaction(save).catch((error: unknown) => {
    if (!isDuplicate(error)) throw error;
    throw conflict('name_taken', `There is a class called “${given.name}” already.`);
  });
}

export async function removeClass(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  const remove = async (trx: Db) => {
    const [was] = await classes(trx).where({ id }).delete().returning('*');
    if (!was) throw missing('class');
    await auditChange(trx, actor, { act: 'worklog_class.removed', subject: was }, inWords(was), {});
    return {};
  };
  return db.transaction(remove).catch((error: unknown) => {
    if (!isStillReferredTo(error)) throw error;
    throw conflict('class_in_use', 'Worklogs have this class. Give them another, or rename it.');
  });
}
