import { z } from 'zod';
import type { Actor } from '../access/rule.js';
import { PHOTO_ID } from '../people/lists.js';
import { Names, Particulars } from '../people/schemas.js';
import { IN_SERVICE, isSeen } from '../people/sight.js';
import type { Db } from '../store/connection.js';

const ChartEntry = Names.omit({ isSample: true })
  .extend(
    Particulars.pick({ jobTitle: true, photoId: true, parentId: true, managerId: true }).shape,
  )
  .meta({ id: 'ChartEntry' });

export const Chart = z.object({ items: z.array(ChartEntry), next: z.null() });

/** Everybody whose place the actor may see, by name. */
export async function readChart(db: Db, actor: Actor) {
  const items: z.input<typeof ChartEntry>[] = await db('people')
    .select('id', 'name', 'kind', 'jobTitle', 'parentId', 'managerId', db.raw(PHOTO_ID))
    .where(isSeen(db, actor))
    .where(IN_SERVICE)
    .orderBy(['name', 'id']);
  return { items, next: null };
}
