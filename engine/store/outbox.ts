import { Writes } from './bulk.js';
import type { Db } from './connection.js';

export const CHANGES_CHANNEL = 'espalier_changes';

export interface OutboxEvent {
  type:
    | 'project.started'
    | 'process.ended'
    | 'tasks.changed'
    | 'tasks.deleted'
    | 'tasks.restored'
    | 'tasks.moved'
    | 'baseline.added'
    | 'baseline.removed'
    | 'diary.posted'
    | 'diary.edited'
    | 'document.added'
    | 'documents.changed'
    | 'issues.added'
    | 'issues.changed'
    | 'issues.commented'
    | 'issues.touched'
    | 'worklog.added'
    | 'worklog.changed'
    | 'worklog.removed'
    | 'worklog.over_estimate'
    | 'worklog.out_of_period'
    | 'budget.exceeded'
    | 'costs.changed'
    | 'hours.planned'
    | 'approval.changed'
    | 'assignment.changed'
    | 'step.opened'
    | 'step.pressed'
    | 'step.handed_over'
    | 'process.steered'
    | 'incident.raised'
    | 'process.rewound'
    | 'milestone.at_risk'
    | 'milestone.near'
    | 'task.overdue'
    | 'assignments.added'
    | 'assignment.removed'
    | 'dependencies.added'
    | 'dependencies.removed';
  /** Ids only; whoever delivers an event reads the rest with the recipient's permissions. */
  data: Record<string, unknown>;
}

/** Tells listeners, if the transaction commits, that a project has changed. */
export const announcement = (trx: Db, projectId: string) =>
  trx.raw('pg_notify(?, ?)', [CHANGES_CHANNEL, projectId]);

/** For a change that goes through no workspace. */
export async function publishEvent(
  trx: Db,
  event: OutboxEvent & { projectId: string; personId: string | null; at: Date },
): Promise<void> {
  const writes = new Writes();
  writes.insert('outbox', [event]);
  await writes.flush(trx, announcement(trx, event.projectId));
}

export async function forgetEventsBefore(db: Db, time: Date): Promise<void> {
  await db('outbox').where('at', '<', time).delete();
}
