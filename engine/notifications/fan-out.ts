/** Turns the outbox into notifications: for each command, at most one a person. */
import { ACTOR_IN_SQL } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import type { Day } from '../calendar/days.js';
import { byId, groupBy } from '../collections.js';
import { type Db, isOutage } from '../store/connection.js';
import type { OutboxEvent } from '../store/outbox.js';
import type { PumpResult } from '../store/signals.js';
import { isStillReferredTo } from '../store/violations.js';
import { COST_EVENT } from '../subscriptions/events.js';
import { subscribed, type Subscription } from '../subscriptions/in-sql.js';
import { factsOf } from './facts.js';
import { type Fact, type Heard, heardBy } from './hearing.js';
import { addNotifications, reachable } from './notify.js';
import { issuesIn } from './of-issues.js';

const EVENTS_PER_BATCH = 200;
const ITEMS_KEPT = 20;

type Origin = { projectId: string; personId: string | null; at: string };
type Row = OutboxEvent & Origin & { id: string };

/** Leaves out what the person may not read, except a step that they may press for somebody. */
async function notificationFor(db: Db, reader: Actor, all: Heard[], { personId, at }: Origin) {
  const tasks: { id: string; seesCosts: boolean }[] = await db('tasks')
    .select('id', db.raw('? as sees_costs', [canInSql(db, reader, 'cost.read')]))
    .whereRaw('id = any(?)', [all.map(({ item }) => item.taskId)])
    .where(canInSql(db, reader, 'task.read'));
  const readable = byId(tasks);
  const issues = await issuesIn(
    db,
    reader,
    all.map(({ item }) => item),
  );
  const heard = all.filter(({ item: { kind, taskId, issueId, forId } }) => {
    if (issueId) return issues.has(issueId);
    return kind === COST_EVENT ? readable.get(taskId)?.seesCosts : readable.has(taskId) || forId;
  });
  const first = heard[0]?.item;
  if (!first) return [];
  return {
    personId: reader.id,
    at,
    actorId: personId,
    taskId: first.taskId,
    deputyFor: first.forId ?? null,
    items: heard.slice(0, ITEMS_KEPT).map(({ item }) => item),
    more: Math.max(0, heard.length - ITEMS_KEPT),
    via: [...new Set(heard.flatMap(({ via }) => via))],
  };
}

/** What the commands of one batch have in common is read once. */
async function audienceOf(db: Db, projectIds: string[], facts: Fact[]) {
  const subscriptions: Subscription[] = await subscribed(db)
    .whereRaw('project_id = any(?)', [projectIds])
    .whereRaw('events && ?', [[...new Set(facts.map((fact) => fact.kind))]]);
  const ids = [...subscriptions.map((each) => each.personId), ...facts.flatMap((f) => f.to ?? [])];
  const readers: Actor[] = await reachable(db, [...new Set(ids)]).select(db.raw(ACTOR_IN_SQL));
  const tasks: { id: string; parentId: string | null }[] = await db('tasks')
    .select('id', 'parentId')
    .whereRaw('project_id = any(?)', [[...new Set(subscriptions.map((each) => each.projectId))]]);
  return {
    subscriptions: groupBy(subscriptions, (each) => each.projectId),
    readers: byId(readers),
    parents: new Map(tasks.map((task) => [task.id, task.parentId])),
  };
}

async function notificationsOf(db: Db, commands: Row[][], today: Day) {
  const told: (Origin & { facts: Fact[] })[] = [];
  for (const events of commands)
    told.push({ ...(events[0] as Row), facts: await factsOf(db, events, today) });
  const { subscriptions, readers, parents } = await audienceOf(
    db,
    [...new Set(told.map((each) => each.projectId))],
    told.flatMap((each) => each.facts),
  );
  const notifications = [];
  for (const { facts, ...origin } of told) {
    const byPerson = groupBy(subscriptions.get(origin.projectId) ?? [], (each) => each.personId);
    const ids = new Set([...byPerson.keys(), ...facts.flatMap((fact) => fact.to ?? [])]);
    ids.delete(origin.personId ?? '');
    for (const reader of [...ids].flatMap((id) => readers.get(id) ?? [])) {
      const own = new Map(byPerson.get(reader.id)?.map((each) => [each.taskId, each]));
      const heard = heardBy(reader.id, own, facts, parents);
      if (heard.length) notifications.push(await notificationFor(db, reader, heard, origin));
    }
  }
  return notifications.flat();
}

/** All or none of them. Gives the fault that stood in the way, if any. */
async function deliver(trx: Db, commands: Row[][], today: Day): Promise<unknown[]> {
  try {
    await trx.transaction(async (inner) =>
      addNotifications(inner, await notificationsOf(inner, commands, today)),
    );
    return [];
  } catch (error) {
    // A task or a person that was removed meanwhile is left out at the next attempt.
    if (isOutage(error) || isStillReferredTo(error)) throw error;
    return [error];
  }
}

/** A command's events share their project, person and time. A batch never parts them. */
export function fanOut(db: Db, now: Date): Promise<PumpResult> {
  return db.transaction(async (trx) => {
    await trx.raw("select pg_advisory_xact_lock(hashtext('espalier fan-out'))");
    const waiting = () => trx('outbox').whereRaw('not is_delivered').orderBy('id');
    const times = waiting().select('at').limit(EVENTS_PER_BATCH);
    const rows: Row[] = await waiting().whereIn('at', times);
    if (!rows.length) return { againInMs: null, faults: [] };
    const { today } = await companyTime(trx, now);
    const commands = [...groupBy(rows, (r) => `${r.projectId} ${r.personId} ${r.at}`).values()];
    const faults: unknown[] = [];
    // One that can't be delivered mustn't hold up the others.
    if ((await deliver(trx, commands, today)).length)
      for (const events of commands) faults.push(...(await deliver(trx, [events], today)));
    const ids = rows.map(({ id }) => id);
    await trx('outbox').whereRaw('id = any(?)', [ids]).update({ isDelivered: true });
    return { againInMs: rows.length >= EVENTS_PER_BATCH ? 0 : null, faults };
  });
}
