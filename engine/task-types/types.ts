import { Model } from 'objection';
import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import * as field from '../fields.js';
import { conflict, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate, isStillReferredTo } from '../store/violations.js';

export class TaskType extends Model {
  static override tableName = 'taskTypes';
  declare id: string;
  declare name: string;
  declare prefix: string;
}

export const NewTaskType = z.strictObject({
  name: field.name,
  prefix: z.string().trim().min(1, 'Give a prefix').max(20).describe('Of the codes made from it'),
});
type NewTaskType = z.output<typeof NewTaskType>;

export const TaskTypeView = z
  .object({ id: field.id, ...NewTaskType.shape })
  .meta({ id: 'TaskType' });

export async function listTypes(db: Db) {
  return { items: await TaskType.query(db).orderBy('name'), next: null };
}

/** Also keeps them from being removed until the transaction ends. */
export async function demandTypes(trx: Db, given: (string | null | undefined)[]): Promise<void> {
  const ids = [...new Set(given)].filter((id) => typeof id === 'string');
  if (!ids.length || (await TaskType.query(trx).findByIds(ids).forKeyShare()).length === ids.length)
    return;
  throw invalid('unknown_type', 'There is no such type of task. It may have been removed.');
}

const inWords = (type?: TaskType) => ({ Name: type?.name, Prefix: type?.prefix });

export async function saveType(db: Db, actor: Actor, type: Partial<NewTaskType>, id?: string) {
  demand(actor, 'settings.manage');
  try {
    return await db.transaction(async (trx) => {
      const was = id ? await TaskType.query(trx).findById(id).forUpdate() : undefined;
      const types = TaskType.query(trx);
      const saved = await (id ? types.patchAndFetchById(id, type) : types.insert(type));
      if (!saved) throw missing('type');
      const act = was ? 'task_type.changed' : 'task_type.added';
      await auditChange(trx, actor, { act, subject: saved }, inWords(was), inWords(saved));
      return saved;
    });
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    throw conflict('name_taken', `There is a type called “${type.name}” already.`);
  }
}

export async function removeType(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  try {
    await db.transaction(async (trx) => {
      const [was] = await trx<TaskType>('taskTypes').where({ id }).delete().returning('*');
      if (!was) throw missing('type');
      await auditChange(trx, actor, { act: 'task_type.removed', subject: was }, inWords(was), {});
    });
    return {};
  } catch (error) {
    if (!isStillReferredTo(error)) throw error;
    throw conflict('type_in_use', 'Tasks have this type, perhaps deleted ones. Rename it instead.');
  }
}
