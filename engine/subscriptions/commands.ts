import { findActor } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { demandPeople } from '../people/queries.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { type EventKind, tidyEvents } from './events.js';
import { subscribed, type Subscription } from './in-sql.js';
import type { Push, Wish } from './schemas.js';

const store = (db: Db, taskId: string, personId: string, { events, withDescendants }: Wish) =>
  db('subscriptions')
    .insert({ taskId, personId, events: tidyEvents(events), withDescendants })
    .onConflict(['taskId', 'personId'])
    .merge();

export async function subscribe(db: Db, actor: Actor, taskId: string, wish: Wish) {
  await demandTask(db, actor, taskId);
  await store(db, taskId, actor.id, wish);
  return {};
}

/** Goes back to the defaults of one's roles there. */
export async function followRoles(db: Db, actor: Actor, taskId: string) {
  await demandTask(db, actor, taskId);
  await db('subscriptions').where({ taskId, personId: actor.id }).delete();
  return {};
}

/** Ends a person's subscriptions on these tasks, or on all, and the defaults of their roles too. */
export async function stopFollowing(db: Db, personId: string, taskIds?: string[]) {
  await db.raw(
    `with assigned as (
       select distinct task_id from assignments
        where resource_id = :personId and (:isAll or task_id = any(:taskIds))
     ), gone as (
       delete from subscriptions
        where person_id = :personId and (:isAll or task_id = any(:taskIds))
          and task_id not in (select task_id from assigned)
     )
     insert into subscriptions select task_id, :personId, '{}', true from assigned
     on conflict (task_id, person_id) do update set events = '{}'`,
    { personId, isAll: !taskIds, taskIds: taskIds ?? [] },
  );
  return {};
}

async function demandReader(db: Db, personId: string, taskId: string): Promise<void> {
  const person = await findActor(db, personId);
  const task = db('tasks').first('id').where({ id: taskId });
  if (person && (await task.where(canInSql(db, person, 'task.read')))) return;
  throw invalid('not_a_reader', `${person?.name} may not read this task. Assign them to it first.`);
}

/** It only adds, so that nobody can silence somebody else. */
export async function push(db: Db, actor: Actor, taskId: string, input: Push) {
  await db.transaction(async (trx) => {
    await demandTask(trx, actor, taskId, 'task.assign');
    await demandPeople(trx, input.personIds);
    const present: Subscription[] = await subscribed(trx).where({ taskId });
    for (const personId of new Set(input.personIds)) {
      await demandReader(trx, personId, taskId);
      const defaults: EventKind[][] = await trx('assignments')
        .join('roles', 'roles.id', 'roleId')
        .where({ taskId, resourceId: personId, isEnabled: true })
        .pluck('subscriptions');
      const own = present.find((each) => each.personId === personId && each.events.length);
      const events = tidyEvents(own?.events ?? [], input.events ?? defaults.flat());
      if (!input.events && events.join() === tidyEvents(...defaults).join()) {
        await trx('subscriptions').where({ taskId, personId }).delete();
        continue;
      }
      const withDescendants = input.withDescendants || !!own?.withDescendants;
      await store(trx, taskId, personId, { events, withDescendants });
    }
  });
  return {};
}
