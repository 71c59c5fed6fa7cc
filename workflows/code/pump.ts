import {
  condition,
  continueAsNew,
  defineSignal,
  proxyActivities,
  setHandler,
} from '@temporalio/workflow';
import type { Pump } from '../../engine/store/signals.js';
import type { Activities } from '../activities.js';

export const nudgeSignal = defineSignal('nudge');

const ROUNDS_PER_RUN = 100;

const { runPump } = proxyActivities<Activities>({
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '15 seconds',
  retry: { maximumInterval: '10 seconds' },
});

/** Works off a queue, and ends when it is empty. PostgreSQL knows what is left, and when it is due. */
export async function pump(name: Pump): Promise<void> {
  const state = { isNudged: false };
  setHandler(nudgeSignal, () => void (state.isNudged = true));
  for (let round = 0; round < ROUNDS_PER_RUN; round++) {
    state.isNudged = false;
    const againInMs = await runPump(name);
    if (againInMs === null && !state.isNudged) return;
    if (againInMs) await condition(() => state.isNudged, againInMs);
  }
  await continueAsNew<typeof pump>(name);
}
