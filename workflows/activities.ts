import { heartbeat } from '@temporalio/activity';
import { execute } from '../engine/commands/execute.js';
import { clearOutOldRows } from '../engine/housekeeping.js';
import { fireDueTimer, projectsDueBy, scheduleOf } from '../engine/projects/waits.js';
import type { Db } from '../engine/store/connection.js';

type Wake = (projectId: string) => Promise<void>;

/** Longer than upkeep's interval, so that each timer is seen at least once before it is due. */
const SOON_MS = 90_000;

export async function wakeProjectsDueSoon(db: Db, wake: Wake): Promise<void> {
  for (const id of await projectsDueBy(db, new Date(Date.now() + SOON_MS))) await wake(id);
}

/** Each may run twice for one call, and is written so that the second run changes nothing. */
export function createActivities(db: Db, wake: Wake) {
  const clock = () => new Date();
  return {
    async applyCommand(projectId: string, commandId: string) {
      await execute(db, projectId, commandId, clock);
      return scheduleOf(db, projectId);
    },

    async fireDueTimer(projectId: string) {
      await fireDueTimer(db, projectId, clock());
      return scheduleOf(db, projectId);
    },

    wakeProjectsDueSoon: () => wakeProjectsDueSoon(db, (id) => wake(id).then(() => heartbeat())),

    clearOutOldRows: () => clearOutOldRows(db, clock()),
  };
}

export type Activities = ReturnType<typeof createActivities>;
