import { type Actor, can, demand } from '../access/rule.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { settled } from './layout.js';
import type { Widget } from './schemas.js';
import { SET_UP, SHIPPED } from './shipped.js';
import { sightOf } from './sight.js';

export interface Row {
  id: string;
  personId: string | null;
  name: string | null;
  widgets: Widget[] | null;
  isHidden: boolean;
  revision: number;
}

export function dashboardsFor(db: Db, actor: Actor) {
  const all = db('dashboards').whereRaw('coalesce(person_id = ?, true)', [actor.id]);
  return can(actor, 'settings.manage')
    ? all
    : all.where({ isHidden: false }).whereNot({ id: SET_UP });
}

export async function demandDashboard(db: Db, actor: Actor, id: string): Promise<Row> {
  const row = await dashboardsFor(db, actor).first().where({ id });
  if (!row) throw missing('dashboard');
  return row;
}

export async function demandDefault(db: Db, actor: Actor, id: string): Promise<Row> {
  demand(actor, 'settings.manage');
  const row = await demandDashboard(db, actor, id);
  if (row.personId) throw missing('default');
  return row;
}

export const widgetsOf = (row: Row): Widget[] => row.widgets ?? SHIPPED.get(row.id) ?? [];

const described = (row: Row) => ({
  ...row,
  isShared: !row.personId,
  isShipped: SHIPPED.has(row.id),
});

/** A page as one person has it: the default's fixed widgets, and those that are theirs to arrange. */
export async function arrangementOf(db: Db, actor: Actor, row: Row) {
  const all = widgetsOf(row);
  if (row.personId) return { fixed: [], free: all, revision: row.revision, canReset: false };
  const own: { widgets: Widget[]; revision: number } | undefined = await db('arrangements')
    .first()
    .where({ dashboardId: row.id, personId: actor.id });
  const fixed = all.filter(({ isFixed }) => isFixed);
  const free = (own?.widgets ?? all).filter(({ id }) => !fixed.some((each) => each.id === id));
  return { fixed, free, revision: own?.revision ?? 0, canReset: !!own };
}

async function shown(db: Db, actor: Actor, widgets: Widget[]) {
  const { sees } = await sightOf(db, actor, widgets);
  return settled(widgets.filter(sees));
}

/** Everybody's pages, then one's own. */
export async function listDashboards(db: Db, actor: Actor) {
  const rows: Row[] = await dashboardsFor(db, actor).orderByRaw('person_id is not null, sequence');
  return { items: rows.map(described), next: null };
}

export async function readDashboard(db: Db, actor: Actor, id: string) {
  const row = await demandDashboard(db, actor, id);
  const { fixed, free, ...rest } = await arrangementOf(db, actor, row);
  return { ...described(row), ...rest, widgets: await shown(db, actor, [...fixed, ...free]) };
}

export async function readDefault(db: Db, actor: Actor, id: string) {
  const row = await demandDefault(db, actor, id);
  const canReset = SHIPPED.has(id) && !!row.widgets;
  return { ...described(row), canReset, widgets: await shown(db, actor, widgetsOf(row)) };
}
