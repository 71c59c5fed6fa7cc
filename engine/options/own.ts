import { z } from 'zod';
import { type Actor, canSomewhere, PERMISSIONS } from '../access/rule.js';
import * as field from '../fields.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { hasLanguage } from '../words/languages.js';
import { Options } from './schemas.js';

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
  const own: Options & { areaId: string | null } = await db('people')
    .first('areaId', ...Object.keys(Options.shape))
    .where({ id: actor.id });
  const can = PERMISSIONS.filter((permission) => canSomewhere(actor, permission));
  return { ...actor, ...own, can };
}

export async function setOptions(db: Db, { id }: Actor, options: Partial<Options>) {
  for (const name of ['language', 'browserLanguage'] as const) {
    const code = options[name];
    if (
      code === undefined ||
      (name === 'language' && code === 'auto') ||
      (await hasLanguage(db, code))
    )
      continue;
    const message = 'Expected one of Espalier’s languages';
    throw invalid('invalid_request', `${name}: ${message}.`, {
      errors: [{ field: name, message }],
    });
  }
  if (Object.keys(options).length) await db('people').where({ id }).update(options);
}
