/** An action's attempts, which run outside any transaction. */
import { ActionFailure } from '../actions/outcome.js';
import { perform } from '../actions/perform.js';
import { companyTime } from '../calendar/company.js';
import { TooSlow } from '../process/feel.js';
import { graphOf } from '../process/graph.js';
import { variablesAt } from '../process/variables.js';
import type { Process } from '../projects/models.js';
import { runningModel } from '../projects/running-model.js';
import { type Db, isOutage } from '../store/connection.js';
import { announcement } from '../store/outbox.js';
import { storable } from '../text.js';
import type { Failure, Job } from './model.js';

const MESSAGE_CHARACTERS = 1_000;
/** As many as the workflow of a job makes. */
const ATTEMPTS = 5;
/** Bounded, in case it is the action itself that brings its worker down. */
const RESTARTS = 3;
const BROKE_OFF = { code: 'action_failed', message: 'The action broke off. See the server’s log.' };

async function keep(db: Db, job: Job, state: Job['state'], outcome: Job['outcome'], now: Date) {
  await db('jobs')
    .where({ id: job.id, state: 'pending', round: job.round })
    .update({
      state,
      outcome: JSON.stringify(storable(outcome)),
      attempts: job.attempts + 1,
      changedAt: now,
    });
}

/** `again` asks for another attempt. `projectId` is that of a project that has an outcome to apply. */
export async function attemptAction(db: Db, job: Job, now: Date) {
  const process: (Process & { isRunning: boolean }) | undefined = await db('processes')
    .join('tasks', 'tasks.id', 'processes.id')
    .first('processes.*', db.raw("status = 'active' and deletion_id is null as is_running"))
    .where('processes.id', job.processId);
  const wait = process?.state.waits.find(({ id }) => id === job.id);
  const action =
    process && wait && graphOf(await runningModel(db, process)).node(wait.elementId).action;
  if (!action) await db('jobs').where({ id: job.id }).delete();
  if (!action || !process.isRunning) return {};

  const { id: processId, projectId } = process;
  const { today } = await companyTime(db, now);
  const facts = {
    variables: variablesAt(process.variables, process.locals, wait.elementId),
    now,
    today,
  };
  try {
    await keep(
      db,
      job,
      'finished',
      await perform(action, { db, idempotencyKey: job.id, projectId, processId, facts }),
      now,
    );
    return { projectId };
  } catch (error) {
    const known =
      error instanceof TooSlow
        ? new ActionFailure('too_slow', 'An expression takes too long.')
        : error;
    if (!(known instanceof ActionFailure)) {
      if (!isOutage(error)) await keep(db, job, 'pending', { failure: BROKE_OFF }, now);
      throw error;
    }
    const failure: Failure = {
      code: known.code,
      message: known.message.slice(0, MESSAGE_CHARACTERS),
    };
    await keep(db, job, known.isPassing ? 'pending' : 'finished', { failure }, now);
    if (!known.isPassing) return { projectId };
    await db.select(announcement(db, projectId));
    return { again: true };
  }
}

/**
 * For an action whose workflow has made its last attempt. If outages took some of those, it gets a
 * new workflow. Otherwise it has failed, and this gives the project that has an outcome to apply.
 */
export async function giveUpAction(db: Db, job: Job): Promise<string | undefined> {
  if (job.attempts - job.earlierAttempts < ATTEMPTS && job.restarts < RESTARTS) {
    const { id, round, restarts } = job;
    await db('jobs')
      .where({ id, round, state: 'pending' })
      .update({ round: round + 1, restarts: restarts + 1, startedAt: null });
    return undefined;
  }
  const outcome = JSON.stringify({ failure: job.outcome?.failure ?? BROKE_OFF });
  await db('jobs').where({ id: job.id, state: 'pending' }).update({ state: 'finished', outcome });
  return (await db('processes').first('projectId').where({ id: job.processId }))?.projectId;
}
