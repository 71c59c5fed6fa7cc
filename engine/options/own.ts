import { z } from 'zod';
import { type Actor, canSomewhere, PERMISSIONS } from '../access/rule.js';
import * as field from '../fields.js';
import { Person } from '../people/model.js';
import type { Db } from '../store/connection.js';
import { DATE_FORMATS } from '../typed/days.js';

export const Options = z.strictObject({
  dateFormat: z.enum(DATE_FORMATS).describe('With `auto`, the browser’s'),
});

export const Me = z
  .object({
    id: field.id,
    name: z.string(),
    isAdmin: z.boolean(),
    areaId: field.id.nullable(),
    can: z.array(z.enum(PERMISSIONS)).describe('In some area, or with what has none'),
    ...Options.shape,
  })
  .meta({ id: 'Me' });

export async function describeActor(db: Db, actor: Actor) {
  const own = await Person.query(db)
    .select('dateFormat', 'areaId')
    .findById(actor.id)
    .throwIfNotFound();
  const can = PERMISSIONS.filter((permission) => canSomewhere(actor, permission));
  return { ...actor, dateFormat: own.dateFormat, areaId: own.areaId, can };
}

export async function setOptions(
  db: Db,
  { id }: Actor,
  options: Partial<z.output<typeof Options>>,
) {
  await Person.query(db).findById(id).patch(options);
}
