import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { demandManaged } from './authority.js';
import type { HeldStep } from './schemas.js';

/** The places, yet to be signed, that are the person's own or were delegated to them. */
const PLACE = `cross join lateral (
  select a.resource_id as signer_id from assignments a
   where a.task_id = passes.task_id and a.signs and a.is_enabled
     and (a.resource_id = :personId or a.resource_id in (
       select signer_id from delegations where pass_id = passes.id and delegate_id = :personId))
     and not exists (select from presses where pass_id = passes.id and a.resource_id = any(for_people))
   order by a.resource_id = :personId desc
   limit 1
) place`;

const STANDS_IN_FOR = `(
  select json_build_object('id', id, 'name', name) from people where id = signer_id and id <> ?
) as stands_in_for`;

/** The open steps that wait for a person, the oldest first. */
export async function listHeldSteps(db: Db, actor: Actor, personId: string, query: PageQuery) {
  await demandManaged(db, actor, personId);
  const readable = canInSql(db, actor, 'task.read');
  const held = () =>
    db('passes')
      .join('tasks', 'tasks.id', 'passes.taskId')
      .joinRaw(PLACE, { personId })
      .where({ 'passes.closedAt': null, 'tasks.kind': 'step', 'tasks.deletionId': null });
  const seen = held()
    .join('tasks as root', 'root.id', 'passes.projectId')
    .select('passes.id', 'passes.taskId', 'passes.projectId', 'tasks.name')
    .select('root.name as projectName', db.raw(STANDS_IN_FOR, [personId]))
    .select(db.raw('? as can_reassign', [canInSql(db, actor, 'process.manage')]))
    .where(readable);
  const order = { table: 'passes', column: 'sequence' };
  const page = await fetchPage<z.input<typeof HeldStep>>(seen, order, query);
  const { unseen } = await held()
    .first<{ unseen: number }>(db.raw('count(*)::int as unseen'))
    .whereRaw('not ?', [readable]);
  return { ...page, unseen };
}
