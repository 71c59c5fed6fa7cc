import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities.js';

const activities = proxyActivities<Activities>({
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '20 seconds',
  retry: { maximumAttempts: 2 },
});

/** Runs every minute. It is what makes timers, jobs and re-planning survive the loss of Temporal's last writes. */
export async function upkeep(): Promise<void> {
  await activities.wakeProjectsDueSoon();
  await activities.resumeReplanning();
  await activities.resumeJobs();
  await activities.clearOutOldRows();
  await activities.fireStartTimers();
}
