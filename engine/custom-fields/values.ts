import type { Actor } from '../access/rule.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { badValue, checkedValue } from './check.js';
import { RULES } from './holders.js';
import { AS_TEXT, COLUMN_OF, showsValues, TABLE_OF } from './in-sql.js';
import type { CustomField, Holder } from './kinds.js';
import { customFields } from './queries.js';
import type { Value } from './schemas.js';

type Stored = { holderId: string; fieldId: string; value: Value; shown: Value };

/** Of things that the actor has been shown. */
export function storedValues(db: Db, actor: Actor, holder: Holder, ids: string[]) {
  const stored = db('customValues as own')
    .select<Stored[]>(
      'holderId',
      'fieldId',
      db.raw(`coalesce(to_json(number), to_json(day),
                to_json(coalesce(text, choice_id::text, person_id::text))) as value`),
      db.raw(`coalesce(to_json(number), to_json(day), to_json(${AS_TEXT})) as shown`),
    )
    .whereRaw('holder_id = any(?)', [ids]);
  const shows = showsValues(db, actor, holder);
  return shows
    ? stored.whereIn('holderId', db(TABLE_OF[holder]).select('id').where(shows))
    : stored;
}

async function filledFields(db: Db, actor: Actor, holder: Holder, id: string) {
  const fields = await customFields(db, holder);
  const stored = fields.length ? await storedValues(db, actor, holder, [id]) : [];
  return fields.map((field) => {
    const { value = null, shown = null } = stored.find((each) => each.fieldId === field.id) ?? {};
    return { ...field, value, shown };
  });
}

export async function readValues(db: Db, actor: Actor, holder: Holder, id: string) {
  const canEdit = await RULES[holder].read(db, actor, id);
  return { fields: await filledFields(db, actor, holder, id), canEdit };
}

async function demandPerson(trx: Db, field: CustomField, id: Value): Promise<void> {
  const person = await trx('people').first('isDisabled').where({ id }).forKeyShare();
  if (!person) throw badValue(field, 'There is no such person');
  if (person.isDisabled) throw badValue(field, 'That person is disabled');
}

export function setValues(
  db: Db,
  actor: Actor,
  { holder, id }: { holder: Holder; id: string },
  given: Record<string, Value>,
  now: Date,
) {
  return db.transaction(async (trx) => {
    // Keeps the fields and their choices as they are.
    await trx.raw('lock table custom_fields in row share mode');
    await trx(TABLE_OF[holder]).where({ id }).forNoKeyUpdate().pluck('id');
    const note = await RULES[holder].edit(trx, actor, id, now);
    const before = await filledFields(trx, actor, holder, id);

    for (const [fieldId, typed] of Object.entries(given)) {
      const field = before.find((each) => each.id === fieldId);
      if (!field) {
        throw invalid(
          'unknown_field',
          `There is no such field on ${holder}s. It may have been removed.`,
        );
      }
      const value = checkedValue(field, typed);
      if (value === field.value) continue;
      await trx('customValues').where({ holderId: id, fieldId }).delete();
      if (value === null) continue;
      if (field.kind === 'person') await demandPerson(trx, field, value);
      await trx('customValues').insert({
        fieldId,
        [`${holder}Id`]: id,
        [COLUMN_OF[field.kind]]: value,
      });
    }

    const fields = await filledFields(trx, actor, holder, id);
    // In quotes, so that none is taken for a built-in field of the same name.
    const changes = fields.flatMap(({ name, value, shown }, at) =>
      value === before[at]?.value
        ? []
        : { field: `“${name}”`, before: before[at]?.shown ?? null, after: shown },
    );
    if (changes.length) await note(changes);
    return { fields, canEdit: true };
  });
}
