/** Plays a project's future many times, and sums the runs up. */
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { LAST_DAY } from '../calendar/days.js';
import { isOpen } from '../planning/plan.js';
import type { Task } from '../projects/models.js';
import { type Outlook, planRunner } from './plan-run.js';
import { seeded } from './random.js';
import { Trace } from './trace.js';

const RUNS = 2_000;
/** A large plan stops earlier, once it has had the fewest runs and cost this many moves. */
const [FEWEST_RUNS, ENOUGH_MOVES] = [200, 2_000_000];
const MOVES_PER_SLICE = 20_000;

function milestonesOf({ plan, time }: Outlook) {
  return plan.tasks.flatMap((task, index) =>
    (['start', 'end'] as const)
      .filter((edge) => task[`${edge}IsMilestone`] && isOpen(task))
      .filter((edge) => edge === 'end' || task.status !== 'active' || task.start > time.today)
      .map((edge) => ({
        task,
        index,
        edge,
        day: task[edge],
        limit: time.calendar.endIndex(task[edge]),
        met: 0,
      })),
  );
}

/** Each task's part in the variance of the finish: its covariance with it. */
class Spread {
  private readonly sums;
  private finishes = 0;

  constructor(private readonly tasks: Task[]) {
    this.sums = tasks.map(() => ({ days: 0, passes: 0, product: 0 }));
  }

  add({ days, passes }: Trace, finish: number): void {
    this.finishes += finish;
    this.sums.forEach((sum, index) => {
      sum.days += days[index] ?? 0;
      sum.passes += passes[index] ?? 0;
      sum.product += (days[index] ?? 0) * finish;
    });
  }

  drivers(runs: number) {
    const parts = this.sums
      .map(({ days, passes, product }, index) => ({
        task: this.tasks[index] as Task,
        days: days / runs,
        passes: passes / runs,
        covariance: (product - (days * this.finishes) / runs) / runs,
      }))
      .filter(({ covariance }) => covariance > 1e-6);
    const total = parts.reduce((sum, { covariance }) => sum + covariance, 0);
    return parts
      .map((part) => ({ ...part, share: part.covariance / total }))
      .sort((a, b) => b.share - a.share);
  }
}

/** The same outlook and seed give the same answer. Other work goes on between its slices. */
export async function simulate(outlook: Outlook, seed: string, mostRuns = RUNS) {
  const { plan, time } = outlook;
  const [trace, spread, milestones] = [
    new Trace(plan.tasks.length),
    new Spread(plan.tasks),
    milestonesOf(outlook),
  ];
  const run = planRunner(outlook, trace, seeded(seed));
  const [today, last] = [time.calendar.startIndex(time.today), time.calendar.endIndex(LAST_DAY)];
  const finishes: number[] = [];
  let [endless, sliceEnd] = [0, MOVES_PER_SLICE];
  while (
    finishes.length < mostRuns &&
    (finishes.length < FEWEST_RUNS || trace.moves < ENOUGH_MOVES)
  ) {
    const finish = Math.min(last, run());
    finishes.push(Math.round(finish));
    spread.add(trace, finish - today);
    endless += Number(trace.isEndless);
    for (const each of milestones)
      each.met += Number(Math.round(trace[each.edge][each.index] ?? 0) <= each.limit);
    if (trace.moves < sliceEnd) continue;
    sliceEnd = trace.moves + MOVES_PER_SLICE;
    await yieldToOthers();
  }
  const runs = finishes.sort((a, b) => a - b).length;
  const dayBy = (share: number) =>
    time.calendar.day(finishes[Math.ceil(share * runs) - 1] ?? today);
  const planned = plan.children(null)[0]?.end ?? time.today;
  return {
    ...{ p50: dayBy(0.5), p80: dayBy(0.8), p95: dayBy(0.95), runs, planned },
    chance: finishes.filter((finish) => finish <= time.calendar.endIndex(planned)).length / runs,
    isEndless: endless > runs / 20,
    milestones: milestones
      .map((each) => ({ ...each, chance: each.met / runs }))
      .sort((a, b) => a.limit - b.limit),
    drivers: spread.drivers(runs),
  };
}
