import { z } from 'zod';
import { type Actor, areasWith, canIn, PERMISSIONS } from '../access/rule.js';
import * as field from '../fields.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';

export interface Area {
  id: string;
  name: string;
  description: string;
}

const may = z.array(z.enum(PERMISSIONS)).describe('What the caller’s global roles allow there');

export const AreaView = z
  .object({ id: field.id, name: z.string(), description: z.string(), can: may })
  .meta({ id: 'Area' });

export const AreaList = z.object({ items: z.array(AreaView), next: z.null(), canWithoutArea: may });

const allowedIn = (actor: Actor, areaId: string | null) =>
  PERMISSIONS.filter((permission) => canIn(actor, permission, areaId));

export const describeArea = (actor: Actor, area: Area) => ({
  ...area,
  can: allowedIn(actor, area.id),
});

export async function listAreas(db: Db, actor: Actor) {
  const areas = await db<Area>('areas').orderBy('name');
  const items = areas.map((area) => describeArea(actor, area));
  return { items, next: null, canWithoutArea: allowedIn(actor, null) };
}

/** For an id in a request's body. Gives the name, or null for no area. */
export async function demandArea(db: Db, id: string | null | undefined): Promise<string | null> {
  if (!id) return null;
  const area = await db<Area>('areas').first('name').where({ id });
  if (!area) throw invalid('unknown_area', `There is no area with the id ${id}.`);
  return area.name;
}

/** Where something new goes if no area is named: the person's own, else none, else their first. */
export async function usualArea(
  db: Db,
  actor: Actor,
  permission: 'project.create' | 'people.manage',
): Promise<string | null> {
  const areas = areasWith(actor, permission);
  if (actor.isAdmin || !areas.some(Boolean)) return null;
  const { areaId: own } = await db('people').first('areaId').where({ id: actor.id });
  if (areas.includes(own)) return own;
  if (canIn(actor, permission, null)) return null;
  return (await db('areas').first('id').whereIn('id', areas).orderBy('name')).id;
}
