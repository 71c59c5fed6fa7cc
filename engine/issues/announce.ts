import { groupBy } from '../collections.js';
import type { Db } from '../store/connection.js';
import { type OutboxEvent, publishEvent } from '../store/outbox.js';
import { tell } from '../store/signals.js';
import type { Issue, Origin } from './model.js';

type Placed = Pick<Issue, 'id' | 'taskId' | 'assigneeId'>;

/**
 * Raises an event in each project that these issues are in, which also refreshes open pages. Of
 * `issues.touched`, nobody is told.
 */
export async function announce(
  trx: Db,
  type: Extract<OutboxEvent['type'], `issues.${string}`>,
  issues: Placed[],
  origin: Origin,
  data: OutboxEvent['data'] = {},
): Promise<void> {
  if (!issues.length) return;
  const owners = issues.flatMap(({ taskId, assigneeId }) => (!taskId && assigneeId) || []);
  await tell(trx, owners, 'to-dos');
  const tasks: { id: string; projectId: string }[] = await trx('tasks')
    .select('id', 'projectId')
    .whereRaw('id = any(?)', [[...new Set(issues.flatMap(({ taskId }) => taskId ?? []))]]);
  const projectOf = new Map<string | null, string>(tasks.map((task) => [task.id, task.projectId]));
  for (const [projectId, own] of groupBy(issues, ({ taskId }) => projectOf.get(taskId))) {
    const ids = own.map(({ id }) => id);
    if (projectId) await publishEvent(trx, { type, data: { ...data, ids }, projectId, ...origin });
  }
}
