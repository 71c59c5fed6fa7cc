import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities.js';

const { runJob } = proxyActivities<Activities>({
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '30 seconds',
  retry: { initialInterval: '2 seconds', backoffCoefficient: 3, maximumAttempts: 5 },
});

const { giveUpJob } = proxyActivities<Activities>({ startToCloseTimeout: '1 minute' });

/** An automatic action, a message to other projects, or a migration. PostgreSQL knows which. */
export async function job(id: string, round: number): Promise<void> {
  try {
    while (await runJob(id, round));
  } catch {
    await giveUpJob(id, round);
  }
}
