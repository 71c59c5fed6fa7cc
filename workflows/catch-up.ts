import { setTimeout as sleep } from 'node:timers/promises';
import { projectsDueBy } from '../engine/projects/schedule.js';
import type { Db } from '../engine/store/connection.js';
import type { Driver } from './activities.js';

const EVERY_MS = 5_000;
/** More than this are a backlog and not a loss, and waking them would add to it. */
const PROJECTS_AT_ONCE = 50;

type Starter = Pick<Driver, 'wake' | 'startJobs'>;

/** Wakes the projects that were due the last time too. Gives those that are due now. */
async function catchUp(db: Db, driver: Starter, dueBefore: Set<string>): Promise<Set<string>> {
  await driver.startJobs();
  const due = await projectsDueBy(db, new Date());
  const late = due.filter((id) => dueBefore.has(id)).slice(0, PROJECTS_AT_ONCE);
  for (const id of late) await driver.wake(id);
  return new Set(due);
}

/**
 * A command is answered when it commits, so a kill can keep Temporal from ever hearing of its timer
 * or its job. Upkeep would find them too, but a minute or two late. Gives the function that stops it.
 */
export function keepCatchingUp(db: Db, driver: Starter, everyMs = EVERY_MS): () => void {
  let isStopped = false;
  void (async () => {
    let due = new Set<string>();
    for (;;) {
      await sleep(everyMs, null, { ref: false });
      if (isStopped) return;
      due = await catchUp(db, driver, due).catch(() => due);
    }
  })();
  return () => void (isStopped = true);
}
