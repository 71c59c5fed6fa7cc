import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { projectIdOf, Tree } from '../projects/tree.js';
import { type Db, snapshot } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { tidyEvents } from './events.js';
import { subscribed, type Subscription } from './in-sql.js';
import type { SubscriptionView } from './schemas.js';

const tidied = <T extends Pick<Subscription, 'events'>>(row: T): T => ({
  ...row,
  events: tidyEvents(row.events),
});

export async function listSubscriptions(db: Db, actor: Actor, query: PageQuery) {
  const rows = subscribed(db)
    .join('tasks', 'tasks.id', 'taskId')
    .select('tasks.id', 'code', 'name', 'events', 'withDescendants', 'source')
    .where({ personId: actor.id })
    .whereRaw('cardinality(events) > 0')
    .where(canInSql(db, actor, 'task.read'));
  const order = { table: 'tasks', column: 'name' };
  const page = await fetchPage<z.input<typeof SubscriptionView>>(rows, order, query);
  return { ...page, items: page.items.map(tidied) };
}

function assigneesOf(db: Db, taskId: string): Promise<{ id: string; name: string }[]> {
  return db('people')
    .select('id', 'name')
    .whereIn('id', db('assignments').select('resourceId').where({ taskId, isEnabled: true }))
    .where({ isDisabled: false })
    .whereNotNull('login')
    .orderBy('name');
}

export function readSubscriptions(db: Db, actor: Actor, taskId: string) {
  return snapshot(db, async (trx) => {
    const tree = await Tree.load(trx, await projectIdOf(trx, 'tasks', taskId), actor);
    tree.demand('task.read', taskId);
    const above = tree.readable(tree.plan.lineage(taskId).slice(1));
    const ids = [taskId, ...above.map(({ id }) => id)];
    const rows: Subscription[] = await subscribed(trx).whereIn('taskId', ids);
    const all = rows.map(tidied);
    const find = (personId: string, id: string) =>
      all.find((each) => each.personId === personId && each.taskId === id);
    const assignees = tree.can('task.assign', taskId) ? await assigneesOf(trx, taskId) : [];
    return {
      own: find(actor.id, taskId) ?? null,
      inherited: above.flatMap(({ id, code, name }) => {
        const own = find(actor.id, id);
        return own?.withDescendants && own.events.length ? { ...own, id, code, name } : [];
      }),
      assignees: assignees.map((each) => ({
        ...each,
        events: find(each.id, taskId)?.events ?? [],
      })),
    };
  });
}
