/** What keeps those who manage people from gaining anything by it. */
import { conflict, forbidden } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { findActor } from './actor.js';
import { type Actor, canIn, comesWithOwning } from './rule.js';
import { permissionsFor } from './permissions.js';

type Held = Actor['grants'];

const covers = (actor: Actor, held: Held) =>
  held.every(({ areaId, permissions }) => permissions.every((each) => canIn(actor, each, areaId)));

async function heldOnTasks(db: Db, personId: string): Promise<Held> {
  const assigned: Held = await db('assignments')
    .join('roles', 'roles.id', 'roleId')
    .join('tasks', 'tasks.id', 'taskId')
    .distinct('tasks.areaId', 'permissions')
    .where({ resourceId: personId, isEnabled: true });
  const owned = await db('tasks').distinct('areaId').where({ ownerId: personId });
  const permissions = permissionsFor('local').filter(comesWithOwning);
  return [...assigned, ...owned.map(({ areaId }) => ({ areaId, permissions }))];
}

/** For disabling somebody, or moving them to another area: their roles must not exceed the actor's. */
export async function demandOutranks(db: Db, actor: Actor, personId: string): Promise<void> {
  const person = !actor.isAdmin && (await findActor(db, personId));
  if (!person || (!person.isAdmin && covers(actor, person.grants))) return;
  throw forbidden(`${person.name} holds permissions that you don’t. Ask an administrator.`);
}

/**
 * For whatever would let the actor act as somebody: setting their login, password, mail address
 * or deputy. The actor must hold all that they hold, also through assignments in other areas.
 */
export async function demandHoldsAllOf(db: Db, actor: Actor, personId: string): Promise<void> {
  if (actor.isAdmin) return;
  await demandOutranks(db, actor, personId);
  if (covers(actor, await heldOnTasks(db, personId))) return;
  throw forbidden(
    'They work on tasks that you don’t manage, so only an administrator may change how they sign in or who stands in for them.',
  );
}

/** Runs a change to people, and refuses it if no administrator could sign in afterwards. */
export async function keepingAnAdministrator<T>(trx: Db, change: () => Promise<T>): Promise<T> {
  // Or else two administrators could each demote the other.
  await trx.raw("select pg_advisory_xact_lock(hashtext('espalier people'))");
  const result = await change();
  const remaining = await trx('people')
    .first('id')
    .where({ isAdmin: true, isDisabled: false })
    .whereNotNull('login')
    .whereNotNull('passwordHash');
  if (remaining) return result;
  throw conflict(
    'last_admin',
    'That would leave no administrator who can sign in. Appoint another first.',
  );
}
