import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities.js';

const { beginRun, giveUpRun, renewSchedule } = proxyActivities<Activities>({
  startToCloseTimeout: '30 seconds',
  retry: { maximumAttempts: 3 },
});

const { performRun } = proxyActivities<Activities>({
  startToCloseTimeout: '30 minutes',
  heartbeatTimeout: '20 seconds',
  retry: { initialInterval: '2 seconds', backoffCoefficient: 3, maximumAttempts: 5 },
});

/** One run of a scheduled job, if PostgreSQL says that one is owed. Upkeep starts it again if it fails. */
export async function scheduled(jobId: string): Promise<void> {
  const runId = await beginRun(jobId);
  if (runId) await performRun(runId).catch(() => giveUpRun(runId));
  await renewSchedule(jobId);
}
