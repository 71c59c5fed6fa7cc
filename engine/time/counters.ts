/** A counter becomes a worklog when it stops. If that is refused, it keeps its time and says why. */
import type { z } from 'zod';
import { findActor } from '../access/actor.js';
import type { Actor } from '../access/rule.js';
import { demandWeeksOpen, lockWeeks } from '../approvals/weeks.js';
import { companyTime } from '../calendar/company.js';
import type { Day } from '../calendar/days.js';
import { byId } from '../collections.js';
import { notify } from '../notifications/notify.js';
import { missing, Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { nudge, type PumpResult, tell } from '../store/signals.js';
import { demandTask } from '../tasks/queries.js';
import { writeEffort } from '../typed/effort.js';
import { type Clerk, refuseApprovals } from '../worklogs/ledger.js';
import { readableTasks } from '../worklogs/sight.js';
import { addWork } from '../worklogs/worklogs.js';
import type { CounterStop, NewCounter, WorkTask } from './schemas.js';
import { demandWorker } from './work-days.js';

interface Counter {
  id: string;
  personId: string;
  taskId: string;
  note: string;
  day: Day;
  startedAt: string;
  stopsAt: string;
  problem: string | null;
}

const AFTER_FAULT_MS = 60_000;

const counters = (db: Db) => db<Counter>('counters');

const endOf = ({ stopsAt }: Counter, now: Date) => Math.min(Date.parse(stopsAt), now.getTime());
const secondsOf = (counter: Counter, now: Date) =>
  Math.max(0, Math.floor((endOf(counter, now) - Date.parse(counter.startedAt)) / 1000));
const minutesOf = (counter: Counter, now: Date) => Math.round(secondsOf(counter, now) / 60);

export async function listCounters(db: Db, actor: Actor, now: Date) {
  const own = await counters(db).where({ personId: actor.id }).orderBy('startedAt', 'desc');
  const ids = own.map(({ taskId }) => taskId);
  const tasks = byId<WorkTask>(
    ids.length ? await readableTasks(db, actor).whereIn('tasks.id', ids) : [],
  );
  const items = own.map((counter) => ({
    ...counter,
    task: tasks.get(counter.taskId) ?? null,
    seconds: secondsOf(counter, now),
  }));
  return { items, next: null };
}

async function log(clerk: Clerk, counter: Counter, edit: z.output<typeof CounterStop> = {}) {
  const { id, taskId, day, note, problem, stopsAt } = counter;
  const isUnattended = !problem && !edit.minutes && Date.parse(stopsAt) <= clerk.at.getTime();
  const work = { taskId, day, note, minutes: minutesOf(counter, clerk.at), isUnattended, ...edit };
  const [worklogId = null] = work.minutes ? await addWork(clerk, [work]) : [];
  await counters(clerk.trx).where({ id }).delete();
  return { worklogId, minutes: work.minutes, problem: null };
}

async function stop(clerk: Clerk, counter: Counter) {
  try {
    return await clerk.trx.transaction((trx) => log({ ...clerk, trx }, counter));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const stopped = {
      problem: error.message,
      stopsAt: new Date(endOf(counter, clerk.at)).toISOString(),
    };
    await counters(clerk.trx).where({ id: counter.id }).update(stopped);
    return { worklogId: null, minutes: minutesOf(counter, clerk.at), problem: error.message };
  }
}

/** A person's counters take turns with their worklogs. */
const inTurn = <T>(db: Db, actor: Actor, at: Date, work: (clerk: Clerk) => Promise<T>) =>
  db.transaction(async (trx) => {
    await lockWeeks(trx, [actor.id]);
    await tell(trx, [actor.id], 'counters');
    return work({ trx, actor, at });
  });

/** The one that was running stops. */
export const startCounter = (db: Db, actor: Actor, given: z.output<typeof NewCounter>, at: Date) =>
  inTurn(db, actor, at, async (clerk) => {
    const [{ trx }, personId] = [clerk, actor.id];
    await refuseApprovals(trx, [await demandTask(trx, actor, given.taskId, 'work.log')]);
    const { today: day } = await companyTime(trx, at);
    await demandWeeksOpen(trx, [{ personId, day }]);
    const running = await counters(trx).first().where({ personId, problem: null });
    if (running) await stop(clerk, running);
    const { dayMinutes } = await demandWorker(trx, actor);
    const stopsAt = new Date(at.getTime() + dayMinutes * 60_000);
    const [{ id }] = await trx('counters')
      .insert({ ...given, personId, day, startedAt: at, stopsAt })
      .returning('id');
    await nudge(trx, 'counters');
    return { id };
  });

async function demandOwn({ trx, actor }: Clerk, id: string): Promise<Counter> {
  const counter = await counters(trx).first().where({ id, personId: actor.id });
  if (!counter) throw missing('counter');
  return counter;
}

/** With an edit, or for one that has stopped already, a refusal is the answer and changes nothing. */
export const stopCounter = (
  db: Db,
  actor: Actor,
  id: string,
  edit: z.output<typeof CounterStop>,
  at: Date,
) =>
  inTurn(db, actor, at, async (clerk) => {
    const counter = await demandOwn(clerk, id);
    const isPlain = !counter.problem && !Object.keys(edit).length;
    return isPlain ? stop(clerk, counter) : log(clerk, counter, edit);
  });

export const discardCounter = (db: Db, actor: Actor, id: string, at: Date) =>
  inTurn(db, actor, at, async (clerk) => {
    await demandOwn(clerk, id);
    await counters(clerk.trx).where({ id }).delete();
    return {};
  });

async function stopUnattended(db: Db, { id, personId }: Counter, at: Date): Promise<void> {
  const actor = await findActor(db, personId);
  if (!actor) return;
  await inTurn(db, actor, at, async (clerk) => {
    const counter = await counters(clerk.trx).first().where({ id, problem: null });
    if (!counter) return;
    const { minutes, problem } = await stop(clerk, counter);
    await notify(clerk.trx, [personId], {
      ...{ kind: 'counter', title: `Your counter stopped by itself after ${writeEffort(minutes)}` },
      text: problem ? `It isn’t logged yet. ${problem}` : 'That is logged. Correct it if need be.',
      ...{ path: `/time/day?day=${counter.day}`, actorId: null, subjectId: id, at },
    });
  });
}

/** Its workflow sleeps until the next counter is due. */
export async function pumpCounters(db: Db, now: Date): Promise<PumpResult> {
  const running = () => counters(db).where({ problem: null }).orderBy('stopsAt');
  const faults: unknown[] = [];
  for (const counter of await running().where('stopsAt', '<=', now))
    await stopUnattended(db, counter, now).catch((error: unknown) => faults.push(error));
  if (faults.length) return { againInMs: AFTER_FAULT_MS, faults };
  const next = await running().first();
  return { againInMs: next ? Math.max(0, Date.parse(next.stopsAt) - now.getTime()) : null };
}
