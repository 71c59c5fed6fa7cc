import { randomUUID } from 'node:crypto';
import { WORKER_ROLE } from '../access/roles.js';
import type { Actor } from '../access/rule.js';
import { companyTime } from '../calendar/company.js';
import { toOrdinal } from '../calendar/days.js';
import { known } from '../collections.js';
import { handle } from '../commands/registry.js';
import { Person } from '../people/model.js';
import type { Db } from '../store/connection.js';
import { playAgenda } from './agenda.js';
import { playCustomFields } from './custom-fields.js';
import { playDocuments } from './documents.js';
import { playForms } from './forms.js';
import { playCosts } from './costs.js';
import { addSampleWork } from '../time/sample.js';
import { SAMPLE_HISTORY } from './history.js';
import { playIssues } from './issues.js';
import {
  type Cast,
  SAMPLE_PEOPLE,
  SAMPLE_PLAN,
  SAMPLE_PROCESSES,
  type SampleProcess,
} from './story.js';

interface Stage {
  trx: Db;
  actor(cast: Cast): Actor;
  instant(workingDaysAgo: number): Date;
}

async function playProcess({ trx, actor, instant }: Stage, story: SampleProcess): Promise<string> {
  const projectId = randomUUID();
  const assignees = Object.fromEntries(
    Object.entries(story.assignees).map(([key, cast]) => [key, cast.map((each) => actor(each).id)]),
  );
  const { name, definition, variables } = story;
  const input = { name, definition, variables, assignees, shareWithAssignees: true };
  await handle(
    { trx, projectId, actor: actor('you'), now: instant(story.startedDaysAgo) },
    'startProject',
    input,
  );
  for (const { daysAgo, by, step, outcome, comment } of story.presses) {
    const { id: stepId } = await trx('passes')
      .join('tasks', 'tasks.id', 'taskId')
      .first('passes.id')
      .where({ 'tasks.projectId': projectId, elementId: step, 'passes.closedAt': null });
    const context = { trx, projectId, actor: actor(by), now: instant(daysAgo) };
    await handle(context, 'completeStep', { stepId, outcome, comment });
  }
  if (story.milestone) {
    const { id } = await trx('tasks').first('id').where({ projectId, elementId: story.milestone });
    await handle({ trx, projectId, actor: actor('you'), now: instant(0) }, 'editTask', {
      id,
      endIsMilestone: true,
    });
  }
  return projectId;
}

async function playPlan({ trx, actor, instant }: Stage): Promise<string> {
  const context = { trx, projectId: randomUUID(), actor: actor('you'), now: instant(1) };
  const { id: parentId } = await handle(context, 'startProject', { name: SAMPLE_PLAN.name });
  let from: string | undefined;
  for (const { name, duration, by } of SAMPLE_PLAN.tasks) {
    const { id } = await handle(context, 'addTask', { parentId, name, duration });
    await handle(context, 'assign', { taskId: id, resourceId: actor(by).id, role: WORKER_ROLE });
    if (from) await handle(context, 'addDependency', { from, to: id, type: 'FS', lag: 0 });
    from = id;
  }
  await handle(context, 'addBaseline', { name: 'First plan' });
  await handle(context, 'editTask', { id: parentId, description: SAMPLE_PLAN.description });
  if (from) await handle(context, 'editTask', { id: from, endIsMilestone: true });
  return parentId;
}

/**
 * Plays the sample's story through the ordinary commands, with the clock set back. It runs inside
 * the first start's transaction, before any workflow exists; upkeep then wakes those with a timer.
 */
export async function createSample(trx: Db, admin: Actor, now: Date): Promise<void> {
  const actors = new Map<string, Actor>([['you', admin]]);
  for (const [cast, name] of Object.entries(SAMPLE_PEOPLE)) {
    const { id } = await Person.query(trx).insert({ name, isSample: true });
    actors.set(cast, { id, name, isAdmin: false, grants: [] });
  }
  const { calendar, today } = await companyTime(trx, now);
  const instant = (daysAgo: number) => {
    const day = daysAgo ? calendar.day(calendar.startIndex(today) - daysAgo) : today;
    return new Date(now.getTime() - (toOrdinal(today) - toOrdinal(day)) * 86_400_000);
  };
  const stage: Stage = { trx, instant, actor: (cast) => known(actors, cast) };
  const ids: string[] = [];
  for (const story of SAMPLE_HISTORY) ids.push(await playProcess(stage, story));
  // What is long over is news to nobody.
  await trx('outbox').whereIn('projectId', ids).delete();
  const planId = await playPlan(stage);
  await playIssues(stage, planId);
  await playDocuments(trx, admin, planId, instant(1));
  await playForms(trx, admin, planId, instant(1));
  await playCosts(stage, planId);
  await playCustomFields(trx, admin, planId, instant(1));
  await playAgenda(trx, admin, stage.actor('designer'), planId, now);
  ids.push(planId);
  for (const story of SAMPLE_PROCESSES) ids.push(await playProcess(stage, story));
  await trx('projects').whereIn('id', ids).update({ isSample: true });
  await addSampleWork(trx, admin, now);
}
