/** The task or resource that forms appear on. Its facts are only those that its reader can see. */
import { date } from 'feelin';
import { canInSql } from '../access/in-sql.js';
import { type Actor, canIn } from '../access/rule.js';
import { isSeen } from '../people/sight.js';
import type { Variables } from '../process/model.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import type { Subject } from './fact-names.js';

export interface Holder {
  key: { taskId: string } | { personId: string };
  facts: Variables;
  canWrite: boolean;
  /** Restricted forms are theirs too. */
  isInCharge: boolean;
}

const nameOf = async (db: Db, table: string, id: string | null): Promise<string | null> =>
  id && ((await db(table).first('name').where({ id }))?.name ?? null);

async function taskHolder(db: Db, actor: Actor, id: string): Promise<Holder> {
  const task = await demandTask(db, actor, id);
  const edits = await db('tasks')
    .first('id')
    .where({ id })
    .where(canInSql(db, actor, 'task.edit'));
  const { name, code, kind, status, tags } = task;
  const facts = {
    ...{ name, code, kind, status, tags },
    ...{ start: date(task.start), end: date(task.end), days: task.duration },
    type: await nameOf(db, 'taskTypes', task.typeId),
    area: await nameOf(db, 'areas', task.areaId),
    isProject: !task.parentId,
    isMilestone: task.startIsMilestone || task.endIsMilestone,
  };
  return { key: { taskId: id }, facts, canWrite: !!edits, isInCharge: !!edits };
}

async function resourceHolder(db: Db, actor: Actor, id: string): Promise<Holder> {
  const person = await db('people').first().where({ id }).where(isSeen(db, actor));
  if (!person) throw missing('resource');
  const { name, kind, jobTitle, email, tags } = person;
  const facts = {
    ...{ name, kind, jobTitle, email, tags },
    unit: await nameOf(db, 'people', person.parentId),
    area: await nameOf(db, 'areas', person.areaId),
  };
  const isInCharge = canIn(actor, 'people.manage', person.areaId);
  return { key: { personId: id }, facts, canWrite: isInCharge || id === actor.id, isInCharge };
}

export const demandHolder = (db: Db, actor: Actor, subject: Subject, id: string) =>
  (subject === 'task' ? taskHolder : resourceHolder)(db, actor, id);
