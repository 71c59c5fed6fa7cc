/** Changes to resources, as the audit log tells them. */
import type { Actor } from '../access/rule.js';
import { demandArea } from '../areas/queries.js';
import { audit, type Change, changesBetween, type Deed } from '../audit/record.js';
import type { Db } from '../store/connection.js';
import type { Person } from './model.js';
import { nameFinder } from './queries.js';

async function inWords(db: Db, person: Person) {
  const named = await nameFinder(db, [person.parentId, person.managerId]);
  return {
    Name: person.name,
    Kind: person.kind,
    Login: person.login,
    Email: person.email,
    Area: await demandArea(db, person.areaId),
    'Part of': named(person.parentId)?.name,
    Manager: named(person.managerId)?.name,
    'Job title': person.jobTitle || null,
    Tags: person.tags.join(', ') || null,
    'Hours per day': person.hoursPerDay,
    Administrator: person.isAdmin,
    Hidden: person.isHidden,
    Disabled: person.isDisabled,
  };
}

/** Reading the log gives no right to these values, so it only says that they were set. */
function untold(before: Person | undefined, after: Person): Change[] {
  const secretsOf = (person?: Person) => ({
    Password: person?.passwordHash ?? null,
    'Hourly cost': person?.hourlyCost ?? null,
    'Contact records': person?.contacts.length ? person.contacts : null,
  });
  return changesBetween(secretsOf(before), secretsOf(after)).map((change) => ({
    field: change.field,
    after: change.after === null ? 'removed' : 'set',
  }));
}

export const auditPerson = (
  trx: Db,
  actor: Actor,
  act: Deed['act'],
  { id, name, areaId }: Pick<Person, 'id' | 'name' | 'areaId'>,
  changes?: Change[],
) => audit(trx, actor, { act, subject: { id, name }, areaId, changes });

export async function auditAdding(trx: Db, actor: Actor, person: Person): Promise<void> {
  const given = changesBetween({}, await inWords(trx, person)).filter(({ after }) => after);
  await auditPerson(trx, actor, 'person.added', person, [...given, ...untold(undefined, person)]);
}

export async function auditChange(trx: Db, actor: Actor, before: Person, after: Person) {
  const changes = [
    ...changesBetween(await inWords(trx, before), await inWords(trx, after)),
    ...untold(before, after),
  ];
  if (!changes.length) return;
  const turn = after.isDisabled ? 'person.disabled' : 'person.enabled';
  const act = before.isDisabled === after.isDisabled ? 'person.changed' : turn;
  // A move shows in the logs of both areas.
  for (const areaId of new Set([before.areaId, after.areaId]))
    await auditPerson(trx, actor, act, { ...after, areaId }, changes);
}
