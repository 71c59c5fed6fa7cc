/** The one way in which worklogs are added, changed and removed, with all that follows from it. */
import type { Actor, Permission } from '../access/rule.js';
import { demandWeeksOpen } from '../approvals/weeks.js';
import type { Day } from '../calendar/days.js';
import { watchBudgets } from '../costs/budgets.js';
import type { Task } from '../projects/models.js';
import { conflict } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type OutboxEvent, publishEvent } from '../store/outbox.js';
import { tell } from '../store/signals.js';
import { demandTask } from '../tasks/queries.js';
import { Worklog } from './model.js';
import { outOfPeriod } from './period.js';
import { exceededEstimates } from './work.js';

export interface Clerk {
  trx: Db;
  actor: Actor;
  at: Date;
}

export type Entry = {
  /** Where the work is after the change, or where it was if it is removed. */
  task: Task;
  /** It only gives or takes a final class. Work is billed after approval, so the week's lock allows that. */
  isBilling?: boolean;
} & (
  | { was?: undefined; now: Partial<Worklog> & Pick<Worklog, 'personId' | 'day'> }
  | { was: Worklog; wasOn: Task; now: Partial<Worklog> | null }
);

/** `demandTask`, asking once for each task and permission. */
export function taskFinder({ trx, actor }: Clerk) {
  const found = new Map<string, Task>();
  return async (id: string, permission: Permission, thing?: string): Promise<Task> => {
    const key = `${id} ${permission}`;
    const task = found.get(key) ?? (await demandTask(trx, actor, id, permission, thing));
    found.set(key, task);
    return task;
  };
}

export async function refuseApprovals(trx: Db, tasks: Task[]): Promise<void> {
  const ids = [...new Set(tasks.map((task) => task.projectId))];
  if (!(await trx('projects').first('id').whereIn('id', ids).where({ isApproval: true }))) return;
  throw conflict('not_for_work', 'Work can’t be logged on an approval. Choose another task.');
}

/** Moved work that no assignment has priced, or would price, keeps the person's cost of its time. */
const HOURLY_COST = `coalesce(
  assigned_hourly_cost(:taskId, :personId),
  case when assigned_hourly_cost(:wasOn, :personId) is null then cast(:was as numeric) end,
  (select hourly_cost from people where id = :personId))`;

/** Gives the worklog's id, and its day if that is newly marked. */
async function write(trx: Db, { task, was, now }: Entry): Promise<{ id: string; marked?: Day }> {
  const { id = '', personId, day } = { ...was, ...now } as Worklog;
  if (!now) {
    await Worklog.query(trx).deleteById(id);
    return { id };
  }
  const [taskId, isMoved] = [task.id, was?.taskId !== task.id];
  const mark = isMoved || was?.day !== day ? outOfPeriod(task, day) : undefined;
  const prices = { taskId, personId, wasOn: was?.taskId ?? null, was: was?.hourlyCost ?? null };
  const hourlyCost = isMoved ? trx.raw(HOURLY_COST, prices) : undefined;
  const row = { ...now, taskId, outOfPeriod: mark, hourlyCost };
  const rows = trx('worklogs');
  const [saved] = await (was ? rows.where({ id }).update(row) : rows.insert(row)).returning('id');
  return { id: saved.id, marked: mark ? day : undefined };
}

const daysOf = ({ was, now }: Entry) =>
  [was ?? [], now ? { ...was, ...now } : []].flat() as Worklog[];

const tasksOf = (entry: Entry) => (entry.was ? [entry.task, entry.wasOn] : [entry.task]);

function eventOf({ task, was, now }: Entry, id: string): OutboxEvent {
  if (!now) return { type: 'worklog.removed', data: { taskId: task.id } };
  return { type: was ? 'worklog.changed' : 'worklog.added', data: { id } };
}

/** It checks no permission. Call `lockWeeks` before reading what an entry `was`. Gives the ids. */
export async function record({ trx, actor, at }: Clerk, entries: Entry[]): Promise<string[]> {
  if (!entries.length) return [];
  await demandWeeksOpen(trx, entries.filter(({ isBilling }) => !isBilling).flatMap(daysOf));
  await refuseApprovals(
    trx,
    entries.flatMap(({ task, was }) => (was?.taskId === task.id ? [] : task)),
  );
  const tasks = entries.flatMap(tasksOf);
  const taskIds = [...new Set(tasks.map(({ id }) => id))];
  // Or else two people could pass an estimate together, and neither see it passed.
  await trx.raw("select pg_advisory_xact_lock(hashtext('work ' || id)) from unnest(?::text[]) id", [
    [...new Set(tasks.map(({ projectId }) => projectId))].sort(),
  ]);
  const wereExceeded = new Set((await exceededEstimates(trx, taskIds)).map(({ id }) => id));

  // One event of a kind for each task is enough, however many worklogs there are.
  const events = new Map<string, OutboxEvent & { projectId: string }>();
  const raise = ({ id, projectId }: Pick<Task, 'id' | 'projectId'>, event: OutboxEvent) =>
    events.set(`${event.type} ${id}`, { ...event, projectId });
  const ids: string[] = [];
  for (const entry of entries) {
    const { id, marked: day } = await write(trx, entry);
    ids.push(id);
    for (const task of tasksOf(entry)) raise(task, eventOf(entry, id));
    if (day)
      raise(entry.task, { type: 'worklog.out_of_period', data: { taskId: entry.task.id, day } });
  }
  for (const task of await exceededEstimates(trx, taskIds)) {
    if (!wereExceeded.has(task.id))
      raise(task, { type: 'worklog.over_estimate', data: { taskId: task.id } });
  }
  for (const event of events.values())
    await publishEvent(trx, { ...event, personId: actor.id, at });
  await watchBudgets(trx, taskIds, at);
  await tell(trx, [actor.id, ...entries.flatMap(daysOf).map(({ personId }) => personId)], 'time');
  return ids;
}
