import { randomUUID } from 'node:crypto';
import { LIMITS } from '../limits.js';
import { keyOf, type Outgoing } from '../messages/addresses.js';
import type { ProcessGraph } from '../process/graph.js';
import type { Happening, Wait } from '../process/state.js';
import type { Process } from '../projects/models.js';
import { report } from '../projects/timeline.js';
import type { Workspace } from '../projects/workspace.js';
import type { Db } from '../store/connection.js';
import type { Job } from './model.js';

function queueNotice(workspace: Workspace, process: Process, graph: ProcessGraph, sent: Happening) {
  const { throws } = graph.node(sent.elementId);
  if (sent.type !== 'sent' || (throws?.type !== 'message' && throws?.type !== 'signal')) return;
  const personId = process.starterId;
  if (process.hops >= LIMITS.messageHops || !personId) {
    const why = personId
      ? `${LIMITS.messageHops} projects have moved one another in a row`
      : 'the process’s starter is gone';
    const text = `“${throws.name}” reaches no other project, because ${why}`;
    report(workspace, process.id, { type: 'event', text, elementId: sent.elementId });
    return;
  }
  const input: Outgoing = {
    notice: { type: throws.type, name: throws.name, correlationKey: keyOf(process, sent) },
    senderId: process.id,
    hops: process.hops + 1,
    personId,
  };
  workspace.writes.insert('jobs', [{ id: randomUUID(), kind: 'notice', input }]);
}

/** Adds the jobs that a move of the process calls for, and drops those that it has outdated. */
export function queueJobs(
  workspace: Workspace,
  process: Process,
  graph: ProcessGraph,
  earlier: Wait[],
  happened: Happening[],
): void {
  const { waits } = process.state;
  const lacking = (some: Wait[], others: Wait[]) =>
    some.filter((wait) => !others.some(({ id }) => id === wait.id));
  const isAction = (wait: Wait) => !!graph.find(wait.elementId)?.action;
  // After a migration, the graph no longer tells what an earlier wait was for.
  const isMigrated = process.shape.calls !== workspace.processWas(process.id)?.shape.calls;
  const added = lacking(waits, earlier).filter(isAction);
  const gone = lacking(earlier, waits).filter((wait) => isMigrated || isAction(wait));
  const fresh = { kind: 'action', processId: process.id, input: {} };
  workspace.writes.insert(
    'jobs',
    added.map(({ id }) => ({ id, ...fresh })),
  );
  workspace.writes.delete(
    'jobs',
    gone.map(({ id }) => id),
  );
  for (const happening of happened) queueNotice(workspace, process, graph, happening);
}

/**
 * The jobs whose workflow should be started, marked as seen to. A start can be lost, so upkeep asks
 * again for those marked before `staleBefore`; one that still runs ignores that.
 */
export function claimJobs(db: Db, now: Date, staleBefore = new Date(0)) {
  return db<Job>('jobs')
    .update({ startedAt: now.toISOString() })
    .where({ state: 'pending' })
    .where((job) => job.whereNull('startedAt').orWhere('startedAt', '<', staleBefore))
    .returning(['id', 'round']);
}

/** For a job whose workflow couldn't be started. */
export async function releaseJob(db: Db, id: string): Promise<void> {
  await db('jobs').where({ id, state: 'pending' }).update({ startedAt: null });
}

/** Has a process's pending actions started again, as they were passed by while it didn't run. */
export function requeueActions(workspace: Workspace, processId: string): Promise<unknown> {
  return workspace.occasion
    .trx('jobs')
    .where({ processId, state: 'pending' })
    .update({ startedAt: null });
}
