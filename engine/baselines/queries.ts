import type { z } from 'zod';
import type { Actor } from '../access/rule.js';
import type { Day } from '../calendar/days.js';
import type { WorkingDays } from '../calendar/working-days.js';
import { readPlan } from '../projects/read-plan.js';
import { projectIdOf } from '../projects/tree.js';
import type { Db } from '../store/connection.js';
import type { BaselineView } from './schemas.js';

type Days = { start: Day; end: Day };
type Baseline = z.input<typeof BaselineView>;

const withVariance = <T extends Days>(kept: T, now: Days, calendar: WorkingDays) => ({
  ...kept,
  startVariance: calendar.startIndex(now.start) - calendar.startIndex(kept.start),
  endVariance: calendar.endIndex(now.end) - calendar.endIndex(kept.end),
});

export async function listBaselines(db: Db, actor: Actor, projectId: string, now: Date) {
  await readPlan(db, actor, projectId, now);
  const items: Baseline[] = await db('baselines').where({ projectId }).orderBy('createdAt');
  return { items, next: null };
}

export async function readBaseline(db: Db, actor: Actor, id: string, now: Date) {
  const { tree, time } = await readPlan(db, actor, await projectIdOf(db, 'baselines', id), now);
  const baseline: Baseline = await db('baselines').first().where({ id });
  const kept: (Days & { taskId: string })[] = await db('baselineTasks').where({ baselineId: id });
  const items = kept
    .filter(({ taskId }) => tree.can('task.read', taskId))
    .map((days) => withVariance(days, tree.plan.task(days.taskId), time.calendar));
  return { ...baseline, items };
}

/** A task in each baseline that has it, the oldest first. */
export async function variancesOf(db: Db, task: Days & { id: string }, calendar: WorkingDays) {
  const kept: (Days & Baseline)[] = await db('baselineTasks')
    .join('baselines', 'baselines.id', 'baselineId')
    .where({ taskId: task.id })
    .orderBy('createdAt');
  return kept.map((days) => withVariance(days, task, calendar));
}
