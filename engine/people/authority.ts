/** Who may make which change to a resource. */
import { demandHoldsAllOf, demandOutranks } from '../access/over-people.js';
import { type Actor, canIn, demandAdmin, demandIn, demandSomewhere } from '../access/rule.js';
import { demandArea } from '../areas/queries.js';
import { conflict, forbidden, invalid, missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { Person } from './model.js';
import type { PersonEdit } from './schemas.js';
import { isManaged } from './sight.js';

export async function demandManaged(db: Db, actor: Actor, id: string): Promise<Person> {
  demandSomewhere(actor, 'people.manage');
  const person = await Person.query(db).findById(id);
  if (!person) throw missing('person');
  demandIn(actor, 'people.manage', person.areaId);
  return person;
}

/** For contact records and the photo. */
export const demandOwnOrManaged = async (db: Db, actor: Actor, id: string): Promise<Person> =>
  id === actor.id ? Person.query(db).findById(id).throwIfNotFound() : demandManaged(db, actor, id);

/** Joining a department shows one its people, and brings the work that its workgroup is given. */
async function demandParent(db: Db, actor: Actor, id: string): Promise<void> {
  const parent = await Person.query(db).findById(id);
  if (!parent) throw invalid('unknown_parent', `No company or department has the id ${id}.`);
  if (parent.kind === 'person')
    throw invalid('not_a_unit', `${parent.name} is a person. Choose a company or a department.`);
  if (!canIn(actor, 'people.manage', parent.areaId))
    throw forbidden(`Only those who manage “${parent.name}” may add to it. Ask an administrator.`);
}

/** Diagrams and OpenID providers find a person by their address, so a copy could take their place. */
async function demandOwnAddress(db: Db, actor: Actor, email: string): Promise<void> {
  const other = await db('people')
    .first('id')
    .whereRaw('lower(email) = lower(?) and not ?', [email, isManaged(db, actor)]);
  if (!other) return;
  throw conflict(
    'email_taken',
    'Somebody whom you don’t manage has that mail address. Choose another, or ask an administrator.',
  );
}

/** For the values that a new or changed resource is given. */
export async function demandSettable(db: Db, actor: Actor, change: PersonEdit): Promise<void> {
  if (change.areaId !== undefined) {
    await demandArea(db, change.areaId);
    demandIn(actor, 'people.manage', change.areaId);
  }
  if (change.isAdmin) demandAdmin(actor);
  if (change.parentId) await demandParent(db, actor, change.parentId);
  if (change.email) await demandOwnAddress(db, actor, change.email);
}

/** `change` holds only what differs from how the person is. */
export async function demandChangeable(db: Db, actor: Actor, id: string, change: PersonEdit) {
  await demandSettable(db, actor, change);
  if ('isAdmin' in change) demandAdmin(actor);
  if ('areaId' in change || 'isDisabled' in change) await demandOutranks(db, actor, id);
  if ('login' in change || 'email' in change || change.password)
    await demandHoldsAllOf(db, actor, id);
}
