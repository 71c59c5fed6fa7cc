/** What a new company has yet to set up. Nothing is ticked by hand. */
import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { describeMailSettings } from '../mail/settings.js';
import type { Db } from '../store/connection.js';

const ITEMS = [
  'email',
  'secondFactor',
  'calendar',
  'mail',
  'logo',
  'people',
  'roles',
  'project',
  'definition',
  'sample',
] as const;

export const Checklist = z
  .object({
    score: z.int().describe('The share of the items that is done, in percent'),
    items: z.array(z.object({ key: z.enum(ITEMS), isDone: z.boolean() })),
  })
  .meta({ id: 'Checklist' });

export async function readChecklist(db: Db, actor: Actor) {
  demand(actor, 'settings.manage');
  const { rows } = await db.raw(
    `select exists (select from people where id = :me and email is not null) as email,
            exists (select from second_factors where person_id = :me and is_on) as "secondFactor",
            exists (select from calendars where set_by is not null) as calendar,
            exists (select from letterhead) as logo,
            (select count(*) > 1 from people where kind = 'person' and not is_sample) as people,
            exists (select from grants) as roles,
            exists (select from projects where not is_sample) as project,
            exists (select from versions where published_by is not null) as definition,
            not exists (select from projects where is_sample) as sample`,
    { me: actor.id },
  );
  const done = { ...rows[0], mail: (await describeMailSettings(db, actor)).isOn };
  const items = ITEMS.map((key) => ({ key, isDone: done[key] === true }));
  const count = items.filter(({ isDone }) => isDone).length;
  return { score: Math.round((100 * count) / items.length), items };
}
