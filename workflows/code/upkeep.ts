import { patched, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities.js';

const activities = proxyActivities<Activities>({
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '20 seconds',
  retry: { maximumAttempts: 2 },
});

/** By the words in which the scheduler's page names one that has failed. */
const PARTS = {
  timers: activities.wakeProjectsDueSoon,
  're-planning': activities.resumeReplanning,
  'actions and queues': activities.resumeJobs,
  'timer starts': activities.fireStartTimers,
  schedules: activities.rebuildSchedules,
};

/** Runs every minute. It is what makes timers, jobs and schedules survive the loss of Temporal's last writes. */
export async function upkeep(): Promise<void> {
  if (!patched('scheduler')) return upkeepWithCleanUp();
  const startedAt = Date.now();
  const failed: string[] = [];
  for (const [name, part] of Object.entries(PARTS)) await part().catch(() => failed.push(name));
  await activities.noteUpkeep(startedAt, failed);
}

/** For histories that an earlier release began. */
async function upkeepWithCleanUp(): Promise<void> {
  await activities.wakeProjectsDueSoon();
  await activities.resumeReplanning();
  await activities.resumeJobs();
  await activities.clearOutOldRows();
  await activities.fireStartTimers();
}
