import { type Actor, demand } from '../access/rule.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type CustomField, type Holder, keyOf } from './kinds.js';

const CHOICES = `coalesce((
  select json_agg(json_build_object('id', c.id, 'name', c.name) order by c.position)
    from custom_choices c where c.field_id = custom_fields.id), '[]') as choices`;

const allFields = (db: Db) =>
  db('customFields')
    .select('id', 'holder', 'name', 'kind', db.raw(CHOICES))
    .orderBy(['holder', 'position']);

/** Their names and choices are no secret; their values are. */
export const customFields = (db: Db, holder?: Holder): Promise<CustomField[]> =>
  allFields(db).where(holder ? { holder } : {});

export async function demandField(db: Db, id: string): Promise<CustomField> {
  const [found]: CustomField[] = await allFields(db).where({ id });
  if (!found) throw missing('field');
  return found;
}

export const filtersWith = (db: Db, field: CustomField) =>
  db('savedFilters').whereRaw("strpos(query ->> 'where', ?) > 0", [`"${keyOf(field)}"`]);

/** What a removal would take with it. */
export async function usageOf(db: Db, actor: Actor, id: string) {
  demand(actor, 'settings.manage');
  const field = await demandField(db, id);
  const counts: { choiceId: string | null; count: number }[] = await db('customValues')
    .select('choiceId', db.raw('count(*)::int'))
    .where({ fieldId: id })
    .groupBy('choiceId');
  return {
    values: counts.reduce((sum, { count }) => sum + count, 0),
    filters: (await filtersWith(db, field).pluck('id')).length,
    choices: field.choices.map((choice) => ({
      ...choice,
      values: counts.find(({ choiceId }) => choiceId === choice.id)?.count ?? 0,
    })),
  };
}
