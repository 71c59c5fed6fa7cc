import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities.js';

const { wakeProjectsDueSoon, resumeReplanning, clearOutOldRows } = proxyActivities<Activities>({
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '20 seconds',
  retry: { maximumAttempts: 2 },
});

/** Runs every minute. It is what makes timers and re-planning survive the loss of Temporal's last writes. */
export async function upkeep(): Promise<void> {
  await wakeProjectsDueSoon();
  await resumeReplanning();
  await clearOutOldRows();
}
