import * as wf from '@temporalio/workflow';
import type { Schedule } from '../../engine/projects/schedule.js';
import type { Activities } from '../activities.js';

export const commandUpdate = wf.defineUpdate<void, [commandId: string]>('command');
export const wakeSignal = wf.defineSignal('wake');

/** Replay costs about 12 ms a past turn, so history is kept short. */
const TURNS_PER_RUN = 20;
const RETRY_TIMER_MS = 10_000;

const { applyCommand, fireDueTimer } = wf.proxyLocalActivities<Activities>({
  startToCloseTimeout: '2 minutes',
  retry: { maximumAttempts: 2, initialInterval: '100 ms' },
});

/**
 * Drives one project: takes its commands one at a time, and sleeps until its next timer. It holds
 * nothing that PostgreSQL doesn't, so it can be lost and started afresh at any moment.
 */
export async function project(projectId: string, dueAt: number | null = null): Promise<void> {
  let schedule: Schedule = { dueAt, isOver: false };
  let turns = 0;
  let woken = false;
  let queue: Promise<unknown> = Promise.resolve();

  const takeTurn = (work: () => Promise<Schedule>) => {
    const turn = queue.then(async () => void (schedule = await work())).finally(() => turns++);
    queue = turn.catch(() => {});
    return turn;
  };
  wf.setHandler(commandUpdate, (commandId) => takeTurn(() => applyCommand(projectId, commandId)));
  wf.setHandler(wakeSignal, () => void (woken = true));

  const isSpent = () => schedule.isOver || turns >= TURNS_PER_RUN;
  // A run ends only between commands: one that is cut off would leave its sender without an answer.
  const mayEnd = () => isSpent() && wf.allHandlersFinished();
  while (woken || !mayEnd()) {
    const due = schedule.dueAt;
    const hasNews = () => woken || schedule.dueAt !== due || mayEnd();
    let isDue = false;
    if (due === null) await wf.condition(hasNews);
    else isDue = !(await wf.condition(hasNews, Math.max(due - Date.now(), 50)));
    if (!isDue && !woken) continue;

    woken = false;
    await takeTurn(() => fireDueTimer(projectId)).catch(() => {
      schedule = { dueAt: Date.now() + RETRY_TIMER_MS, isOver: false };
    });
  }
  if (!schedule.isOver) await wf.continueAsNew<typeof project>(projectId, schedule.dueAt);
}
