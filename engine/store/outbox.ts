import { writeRows } from './bulk.js';
import type { Db } from './connection.js';

export const CHANGES_CHANNEL = 'espalier_changes';

export interface OutboxEvent {
  type:
    | 'project.started'
    | 'project.ended'
    | 'tasks.changed'
    | 'step.opened'
    | 'step.pressed'
    | 'process.rewound'
    | 'milestone.at_risk'
    | 'assignment.added'
    | 'assignment.removed'
    | 'dependency.added'
    | 'dependency.removed';
  /** Ids only; whoever delivers an event reads the rest with the recipient's permissions. */
  data: Record<string, unknown>;
}

/** Records a transaction's events. Listeners hear of the project only if it commits. */
export async function publishEvents(
  trx: Db,
  origin: { projectId: string; personId: string | null; at: string },
  events: OutboxEvent[],
): Promise<void> {
  await writeRows(
    trx,
    'outbox',
    events.map((event) => ({ ...origin, ...event })),
  );
  await trx.raw('select pg_notify(?, ?)', [CHANGES_CHANNEL, origin.projectId]);
}

export async function forgetEventsBefore(db: Db, time: Date): Promise<void> {
  await db('outbox').where('at', '<', time).delete();
}
