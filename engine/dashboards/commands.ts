import type { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { LIMITS } from '../limits.js';
import { conflict, forbidden, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import * as queries from './queries.js';
import type { DashboardEdit, DefaultEdit, NewDashboard, Widget } from './schemas.js';
import { SHIPPED } from './shipped.js';
import { sightOf } from './sight.js';

/** Changes to one person's pages, or to everybody's, take turns. */
const inTurn = <T>(db: Db, personId: string | null, work: (trx: Db) => Promise<T>) =>
  db.transaction(async (trx) => {
    await trx.raw('select pg_advisory_xact_lock(hashtext(?))', [`dashboards ${personId}`]);
    return work(trx);
  });

const record = (trx: Db, actor: Actor, verb: string, row: queries.Row) =>
  audit(trx, actor, { act: `dashboard.${verb}`, subject: { name: row.name ?? row.id } });

function demandLatest(given: number, stored: number): void {
  if (given === stored) return;
  throw conflict(
    'changed_meanwhile',
    'This page was saved elsewhere since you opened it. Cancel to see it as it is now.',
  );
}

/** What the person can't see they can't have meant to remove, so it stays. */
async function toStore(trx: Db, actor: Actor, given: Widget[], was: Widget[], isDefault: boolean) {
  const { sees, demandSeen } = await sightOf(trx, actor, [...given, ...was]);
  demandSeen(given, { isDefault });
  const unseen = was.filter((each) => !sees(each) && !given.some(({ id }) => id === each.id));
  const all = [...given, ...unseen.slice(0, LIMITS.widgetsPerDashboard)];
  return JSON.stringify(isDefault ? all : all.map((each) => ({ ...each, isFixed: undefined })));
}

export function addDashboard(db: Db, actor: Actor, input: z.output<typeof NewDashboard>) {
  if (input.isShared) demand(actor, 'settings.manage');
  const personId = input.isShared ? null : actor.id;
  return inTurn(db, personId, async (trx) => {
    const others = await trx('dashboards').where({ personId }).pluck('id');
    if (others.length >= LIMITS.dashboards)
      throw invalid('too_many', `There can be ${LIMITS.dashboards} such pages. Remove one first.`);
    const widgets = await toStore(trx, actor, input.widgets, [], input.isShared);
    const [row] = await trx('dashboards')
      .insert({ personId, name: input.name, widgets })
      .returning('*');
    if (input.isShared) await record(trx, actor, 'added', row);
    return queries.readDashboard(trx, actor, row.id);
  });
}

/** Whatever is sent for a fixed widget, it stays as the default has it. */
export function arrange(db: Db, actor: Actor, id: string, input: z.output<typeof DashboardEdit>) {
  return inTurn(db, actor.id, async (trx) => {
    await trx('dashboards').first('id').where({ id }).forKeyShare();
    const row = await queries.demandDashboard(trx, actor, id);
    if (input.name && !row.personId) throw forbidden('This page is named in its default.');
    const was = await queries.arrangementOf(trx, actor, row);
    demandLatest(input.revision, was.revision);
    const given = input.widgets.filter((each) => !was.fixed.some(({ id }) => id === each.id));
    const change = {
      widgets: await toStore(trx, actor, given, was.free, false),
      revision: was.revision + 1,
    };
    if (row.personId) {
      await trx('dashboards')
        .where({ id })
        .update({ ...change, name: input.name });
    } else {
      await trx('arrangements')
        .insert({ ...change, dashboardId: id, personId: actor.id })
        .onConflict(['personId', 'dashboardId'])
        .merge();
    }
    return queries.readDashboard(trx, actor, id);
  });
}

export async function resetArrangement(db: Db, actor: Actor, id: string) {
  await queries.demandDashboard(db, actor, id);
  await db('arrangements').where({ dashboardId: id, personId: actor.id }).delete();
  return queries.readDashboard(db, actor, id);
}

export function setDefault(db: Db, actor: Actor, id: string, input: z.output<typeof DefaultEdit>) {
  return inTurn(db, null, async (trx) => {
    const row = await queries.demandDefault(trx, actor, id);
    demandLatest(input.revision, row.revision);
    const widgets = await toStore(trx, actor, input.widgets, queries.widgetsOf(row), true);
    await trx('dashboards')
      .where({ id })
      .update({ ...input, widgets, revision: row.revision + 1 });
    await record(trx, actor, 'changed', row);
    return queries.readDefault(trx, actor, id);
  });
}

export function restoreDefault(db: Db, actor: Actor, id: string) {
  return inTurn(db, null, async (trx) => {
    const row = await queries.demandDefault(trx, actor, id);
    if (!SHIPPED.has(id)) throw conflict('not_shipped', 'Only a shipped page can be restored.');
    await trx('dashboards')
      .where({ id })
      .update({ name: null, widgets: null, isHidden: false, revision: row.revision + 1 });
    await record(trx, actor, 'restored', row);
    return queries.readDefault(trx, actor, id);
  });
}

export function removeDashboard(db: Db, actor: Actor, id: string) {
  return db.transaction(async (trx) => {
    const row = await queries.demandDashboard(trx, actor, id);
    if (!row.personId) {
      demand(actor, 'settings.manage');
      if (SHIPPED.has(id)) throw conflict('shipped', 'A shipped page can be hidden, not removed.');
      await record(trx, actor, 'removed', row);
    }
    await trx('dashboards').where({ id }).delete();
    return {};
  });
}
