/** Defining the fields. */
import { randomUUID } from 'node:crypto';
import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import { readWhere, writeWhere } from '../filters/where.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { isDuplicate } from '../store/violations.js';
import { type CustomField, keyOf } from './kinds.js';
import { customFields, demandField, filtersWith } from './queries.js';
import type { CustomFieldEdit, NewCustomField } from './schemas.js';

/** One at a time, and not while values are being set. */
async function defining<T>(db: Db, actor: Actor, work: (trx: Db) => Promise<T>): Promise<T> {
  demand(actor, 'settings.manage');
  try {
    return await db.transaction(async (trx) => {
      await trx.raw('lock table custom_fields in exclusive mode');
      return work(trx);
    });
  } catch (error) {
    if (!isDuplicate(error)) throw error;
    throw conflict('name_taken', 'There is a field of that name already. Choose another.');
  }
}

const inWords = (field?: CustomField) => ({
  Name: field?.name,
  On: field?.holder,
  Type: field?.kind,
  Choices: field?.choices.map(({ name }) => name).join(', ') || null,
});

const record = (trx: Db, actor: Actor, subject: CustomField, was?: CustomField) => {
  const act = was ? 'custom_field.changed' : 'custom_field.added';
  return auditChange(trx, actor, { act, subject }, inWords(was), inWords(subject));
};

async function setChoices(trx: Db, field: CustomField, given: NewCustomField['choices']) {
  const refusal = (detail: string) => invalid('invalid_choices', detail);
  if (field.kind !== 'choice') {
    if (given.length) throw refusal(`A ${field.kind} field has no choices.`);
    return;
  }
  if (!given.length) throw refusal('Give at least one choice.');
  const [ids, names] = [new Set(field.choices.map(({ id }) => id)), new Set<string>()];
  const rows = given.map(({ id, name }, position) => {
    if (names.has(name.toLowerCase())) throw refusal(`“${name}” is there twice.`);
    if (id && !ids.delete(id)) throw refusal(`“${name}” has been removed. Add it anew.`);
    names.add(name.toLowerCase());
    return { id: id ?? randomUUID(), fieldId: field.id, name, position };
  });
  await trx('customChoices')
    .whereIn('id', [...ids])
    .delete();
  await trx('customChoices').insert(rows).onConflict('id').merge();
}

export const addField = (db: Db, actor: Actor, { choices, ...given }: NewCustomField) =>
  defining(db, actor, async (trx) => {
    const others: number[] = await trx('customFields')
      .where({ holder: given.holder })
      .pluck('position');
    if (others.length >= LIMITS.customFields) {
      const detail = `There can be ${LIMITS.customFields} fields on ${given.holder}s. Remove one first.`;
      throw invalid('too_many', detail);
    }
    const id = randomUUID();
    await trx('customFields').insert({ id, ...given, position: Math.max(-1, ...others) + 1 });
    await setChoices(trx, { id, ...given, choices: [] }, choices);
    const field = await demandField(trx, id);
    await record(trx, actor, field);
    return field;
  });

async function move(trx: Db, { id, holder }: CustomField, position: number): Promise<void> {
  const order = (await customFields(trx, holder))
    .map((each) => each.id)
    .filter((each) => each !== id);
  order.splice(position, 0, id);
  await trx('customFields')
    .where({ holder })
    .update({ position: trx.raw('array_position(?::uuid[], id)', [order]) });
}

export const editField = (db: Db, actor: Actor, id: string, edit: CustomFieldEdit) =>
  defining(db, actor, async (trx) => {
    const was = await demandField(trx, id);
    if (edit.name) await trx('customFields').where({ id }).update({ name: edit.name });
    if (edit.choices) await setChoices(trx, was, edit.choices);
    if (edit.position !== undefined) await move(trx, was, edit.position);
    const field = await demandField(trx, id);
    await record(trx, actor, field, was);
    return field;
  });

async function dropFromFilters(trx: Db, field: CustomField): Promise<void> {
  type Saved = { id: string; query: { where: string } };
  const filters: Saved[] = await filtersWith(trx, field).select('id', 'query').forUpdate();
  for (const { id, query } of filters) {
    const { examples, dateFormat } = readWhere(query.where);
    const where = writeWhere({ examples: { ...examples, [keyOf(field)]: '' }, dateFormat });
    await trx('savedFilters')
      .where({ id })
      .update({ query: JSON.stringify({ ...query, where: where || undefined }) });
  }
}

export async function dropField(trx: Db, actor: Actor, id: string) {
  const was = await demandField(trx, id);
  await dropFromFilters(trx, was);
  await trx('customFields').where({ id }).delete();
  await auditChange(trx, actor, { act: 'custom_field.removed', subject: was }, inWords(was), {});
  return {};
}

export const removeField = (db: Db, actor: Actor, id: string) =>
  defining(db, actor, (trx) => dropField(trx, actor, id));
