/** What an action's outcome does to its process. */
import { graphOf } from '../process/graph.js';
import type { ProcessNode } from '../process/model.js';
import { named } from '../process/names.js';
import { catcherOf } from '../process/turn/events.js';
import { conclude } from '../projects/conclude.js';
import { drive, setVariables } from '../projects/drive.js';
import type { Process } from '../projects/models.js';
import { runningModel } from '../projects/running-model.js';
import { chronicle, report } from '../projects/timeline.js';
import { Workspace } from '../projects/workspace.js';
import { Refusal } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Failure, Job } from './model.js';

async function raiseIncident(workspace: Workspace, job: Job, node: ProcessNode, failure: Failure) {
  const { trx, now } = workspace.occasion;
  const { id, processId } = job;
  const outcome = JSON.stringify({ failure });
  await trx('jobs').where({ id }).update({ state: 'incident', outcome, changedAt: now });
  const text = `${named(node)} failed: ${failure.message}`;
  report(workspace, processId ?? '', { type: 'incident', text, elementId: node.id });
  workspace.raise('incident.raised', { taskId: processId, incidentId: id });
  await workspace.save();
}

async function goOn(workspace: Workspace, process: Process, job: Job, node: ProcessNode) {
  const { variables, progress, failure } = job.outcome ?? {};
  const elementId = node.id;
  const text = `${named(node)} ${failure ? `failed: ${failure.message}` : 'ran'}`;
  if (failure) {
    const graph = graphOf(await runningModel(workspace.occasion.trx, process));
    const listening = process.state.waits.map((wait) => wait.elementId);
    const catcher = catcherOf(graph, listening, elementId, { type: 'error', name: failure.code });
    if (!catcher) return raiseIncident(workspace, job, node, failure);
    report(workspace, process.id, { type: 'action', text, elementId });
    setVariables(process, { errorCode: failure.code, errorMessage: failure.message }, elementId);
    await drive(workspace, process, { type: 'trigger', elementId: catcher.id });
  } else {
    chronicle(workspace, process.id, { type: 'action', text, elementId });
    setVariables(process, variables, elementId, true);
    if (progress !== undefined) process.state = { ...process.state, progress };
    await drive(workspace, process, { type: 'complete', elementId, flows: [] });
  }
  await conclude(workspace, text);
}

/**
 * Applies one finished action of the project, if it has any. The job goes in the transaction that
 * moves its token, so that happens once however often this runs.
 */
export async function applyOutcome(db: Db, projectId: string, now: Date): Promise<void> {
  const finished = (from: Db): Promise<Job | undefined> =>
    from('jobs')
      .join('processes', 'processes.id', 'jobs.processId')
      .join('tasks', 'tasks.id', 'processes.id')
      .first('jobs.*')
      .where({
        'processes.projectId': projectId,
        'jobs.state': 'finished',
        status: 'active',
        deletionId: null,
      })
      .orderBy('changedAt');
  if (!(await finished(db))) return;

  await db.transaction(async (trx) => {
    const open = (on: Db) => Workspace.open({ trx: on, projectId, actor: null, now });
    const locked = await open(trx);
    const job = await finished(trx);
    if (!job) return;
    const process = locked.process(job.processId);
    const wait = process.state.waits.find(({ id }) => id === job.id);
    if (!wait) return void (await trx('jobs').where({ id: job.id }).delete());
    const node = graphOf(await runningModel(trx, process)).node(wait.elementId);
    try {
      await trx.transaction(async (savepoint) => {
        const workspace = await open(savepoint);
        await goOn(workspace, workspace.process(process.id), job, node);
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const message = `The process can’t go on after it. ${error.message}`;
      await raiseIncident(locked, job, node, { code: error.data.code, message });
    }
  });
}
