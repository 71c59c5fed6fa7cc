import { continueAsNew, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities.js';

const BATCHES_PER_RUN = 100;

const { replanSomeProjects } = proxyActivities<Activities>({
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '30 seconds',
  retry: { maximumInterval: '10 seconds' },
});

/** Brings open projects into line with the company's calendar. PostgreSQL knows which are left. */
export async function replanning(): Promise<void> {
  for (let batch = 0; batch < BATCHES_PER_RUN; batch++) {
    if (!(await replanSomeProjects())) return;
  }
  await continueAsNew<typeof replanning>();
}
