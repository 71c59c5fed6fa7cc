import { heartbeat } from '@temporalio/activity';
import { giveUpReplanning, nextToReplan } from '../engine/calendar/commands.js';
import { execute } from '../engine/commands/execute.js';
import type { Command } from '../engine/commands/registry.js';
import { clearOutOldRows } from '../engine/housekeeping.js';
import { fireDueTimer, projectsDueBy, scheduleOf } from '../engine/projects/waits.js';
import { Refusal } from '../engine/refusal.js';
import type { Db } from '../engine/store/connection.js';

type Wake = (projectId: string) => Promise<void>;

/** What activities ask of Temporal in their turn. */
export interface Driver {
  wake: Wake;
  replan(): Promise<void>;
  submit(command: Command, personId: string): Promise<unknown>;
}

const PROJECTS_PER_BATCH = 20;

/** Longer than upkeep's interval, so that each timer is seen at least once before it is due. */
const SOON_MS = 90_000;

export async function wakeProjectsDueSoon(db: Db, wake: Wake): Promise<void> {
  for (const id of await projectsDueBy(db, new Date(Date.now() + SOON_MS))) await wake(id);
}

/** Each may run twice for one call, and is written so that the second run changes nothing. */
export function createActivities(db: Db, { wake, replan, submit }: Driver) {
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

    /** Each goes through its own workflow. Gives false once none was left. */
    async replanSomeProjects(): Promise<boolean> {
      const projects = await nextToReplan(db, PROJECTS_PER_BATCH);
      for (const { id: projectId, setBy } of projects) {
        heartbeat();
        try {
          await submit({ type: 'followCalendar', projectId, input: {} }, setBy);
        } catch (error) {
          if (!(error instanceof Refusal) || error.data.kind === 'unavailable') throw error;
          await giveUpReplanning(db, projectId, error.message);
        }
      }
      return projects.length > 0;
    },

    async resumeReplanning() {
      if ((await nextToReplan(db, 1)).length) await replan();
    },

    clearOutOldRows: () => clearOutOldRows(db, clock()),
  };
}

export type Activities = ReturnType<typeof createActivities>;
