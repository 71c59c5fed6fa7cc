import type { Actor } from '../access/rule.js';
import { addField, dropField } from '../custom-fields/commands.js';
import { setValues } from '../custom-fields/values.js';
import type { Db } from '../store/connection.js';

const ROOMS = {
  'Plan the floor': 'Showroom',
  'Build the displays': 'Workshop',
  'Move the stock': 'Store',
};

/** One field, filled in on the tasks of the sample's plain project. */
export async function playCustomFields(trx: Db, admin: Actor, projectId: string, now: Date) {
  const choices = Object.values(ROOMS).map((name) => ({ name }));
  const given = { holder: 'task', name: 'Room (sample)', kind: 'choice' } as const;
  const field = await addField(trx, admin, { ...given, choices });
  await trx('customFields').where({ id: field.id }).update({ isSample: true });
  for (const [at, name] of Object.keys(ROOMS).entries()) {
    const { id } = await trx('tasks').first('id').where({ projectId, name });
    const values = { [field.id]: field.choices[at]?.id ?? null };
    await setValues(trx, admin, { holder: 'task', id }, values, now);
  }
}

/** Call it once the sample's tasks are gone. A field that has been filled in elsewhere stays. */
export async function removeSampleFields(trx: Db, actor: Actor): Promise<void> {
  const ids: string[] = await trx('customFields')
    .where({ isSample: true })
    .whereNotIn('id', trx('customValues').select('fieldId'))
    .pluck('id');
  for (const id of ids) await dropField(trx, actor, id);
}
