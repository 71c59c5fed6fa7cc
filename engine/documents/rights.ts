/** Who may do what with a document follows from what holds it. */
import { canInAreaSql, canInSql } from '../access/in-sql.js';
import { type Actor, refusalFor } from '../access/rule.js';
import { demandIssue, readableIssues, rightsInSql } from '../issues/rights.js';
import { isManaged } from '../people/sight.js';
import { forbidden, invalid, missing } from '../refusal.js';
import { listSteps } from '../steps/queries.js';
import type { Db } from '../store/connection.js';
import { demandTask } from '../tasks/queries.js';
import { type Document, type Holder, NO_HOLDER } from './model.js';
import type { HolderQuery } from './schemas.js';

export interface Asker {
  actor: Actor;
  now: Date;
}

/** A person's are theirs and their managers'. Each is a condition on a row of `people`. */
const ofResource = (db: Db, actor: Actor) => {
  const writes = db.raw('(people.id = ? or ?)', [actor.id, isManaged(db, actor)]);
  const inArea = canInAreaSql(db, actor, 'people.read', 'people.areaId');
  return { writes, reads: db.raw("(? or people.kind <> 'person' and ?)", [writes, inArea]) };
};

/** With `processIds`, also those that were added at these processes' steps. */
export function readableDocuments(db: Db, actor: Actor, processIds: string[] = []) {
  const resource = ofResource(db, actor);
  const issue = readableIssues(db, actor)
    .select('issues.id', 'issues.title', 'issues.number', rightsInSql(db, actor))
    .whereRaw('issues.id = documents.issue_id');
  const terms = {
    atStep: db.raw('coalesce(documents.step_id is not null and tasks.process_id = any(?), false)', [
      processIds,
    ]),
    readsTask: canInSql(db, actor, 'task.read'),
    writesTask: canInSql(db, actor, 'document.write'),
    editsTask: canInSql(db, actor, 'task.edit'),
    readsResource: resource.reads,
    writesResource: resource.writes,
    managesResource: isManaged(db, actor),
  };
  const either = (task: string, person: string, ofIssue: string) =>
    `case when documents.task_id is not null then ${task}
          when documents.resource_id is not null then ${person} else ${ofIssue} end`;
  const rights = `
    ${either(':writesTask or :atStep', ':writesResource', "(issue.can ->> 'comment')::boolean")} as writes,
    ${either(':editsTask', ':managesResource', "(issue.can ->> 'edit')::boolean")} as manages,
    ${either(':readsTask', 'true', 'true')} as reads_holder`;
  return db('documents')
    .leftJoin('tasks', 'tasks.id', 'documents.taskId')
    .leftJoin('people', 'people.id', 'documents.resourceId')
    .joinRaw('left join lateral ? issue on true', [db.raw('?', [issue])])
    .select('documents.*', db.raw(rights, terms))
    .whereRaw(either(':readsTask or :atStep', ':readsResource', 'issue.id is not null'), terms);
}

export type Guarded = Document & { writes: boolean; manages: boolean; readsHolder: boolean };

/** The processes in which the actor may complete an open step. */
async function processesAt(db: Db, { actor, now }: Asker, which: object): Promise<string[]> {
  const { items } = await listSteps(db, actor, { ...which, limit: 1_000 }, now);
  const taskIds = items.map((step) => step.taskId);
  return db('tasks').whereRaw('id = any(?)', [taskIds]).pluck('process_id');
}

/** A query for one document, which has no row if the actor may not read it. */
export async function oneDocument(db: Db, asker: Asker, id: string) {
  const step: { projectId: string } | undefined = await db('documents')
    .join('passes', 'passes.id', 'stepId')
    .first('projectId')
    .where('documents.id', id);
  const processIds = step ? await processesAt(db, asker, step) : [];
  return { query: readableDocuments(db, asker.actor, processIds).where('documents.id', id) };
}

export async function demandDocument(db: Db, asker: Asker, id: string): Promise<Guarded> {
  const [document]: Guarded[] = await (await oneDocument(db, asker, id)).query;
  if (!document) throw missing('document');
  return document;
}

export interface Place {
  holder: Holder;
  canAdd: boolean;
  /** Of a step. */
  processId?: string;
}

async function placeOf(db: Db, asker: Asker, given: HolderQuery): Promise<Place | undefined> {
  const { actor } = asker;
  const { taskId, stepId, resourceId, issueId } = given;
  const holder = { ...NO_HOLDER };
  if (taskId) {
    await demandTask(db, actor, taskId);
    const { canAdd } = await db('tasks')
      .first(db.raw('? as can_add', [canInSql(db, actor, 'document.write')]))
      .where({ id: taskId });
    return { holder: { ...holder, taskId }, canAdd };
  }
  if (stepId) {
    const [processId] = await processesAt(db, asker, { id: stepId });
    if (!processId) throw missing('open step');
    const step = await db('passes').first('taskId').where({ id: stepId });
    return { holder: { ...holder, stepId, ...step }, canAdd: true, processId };
  }
  if (resourceId) {
    const { reads, writes } = ofResource(db, actor);
    const row = await db('people')
      .first(db.raw('? as can_add', [writes]))
      .where({ id: resourceId })
      .where(reads);
    if (!row) throw missing('person');
    return { holder: { ...holder, resourceId }, canAdd: row.canAdd };
  }
  if (!issueId) return undefined;
  const { can } = await demandIssue(db, actor, issueId);
  return { holder: { ...holder, issueId }, canAdd: can.comment };
}

const ONE_HOLDER = 'Give one of taskId, stepId, resourceId and issueId.';

/** Undefined if none is named. */
export function findPlace(db: Db, asker: Asker, given: HolderQuery) {
  const named = [given.taskId, given.stepId, given.resourceId, given.issueId].filter(Boolean);
  if (named.length > 1) throw invalid('invalid_request', ONE_HOLDER);
  return placeOf(db, asker, given);
}

export const mayNotWrite = ({ taskId }: Holder) =>
  taskId
    ? refusalFor('document.write')
    : forbidden('You may read these documents, but not add or change any.');

export async function demandPlace(db: Db, asker: Asker, given: HolderQuery): Promise<Holder> {
  const place = await findPlace(db, asker, given);
  if (!place) throw invalid('invalid_request', ONE_HOLDER);
  if (!place.canAdd) throw mayNotWrite(place.holder);
  return place.holder;
}

/** A lock holds up everybody but who has it, managers too: they can break it first. */
export function abilitiesOf(document: Guarded, actor: Actor) {
  const { writes, manages, lockedBy, authorId } = document;
  const isFree = !lockedBy || lockedBy === actor.id;
  return {
    change: (writes || manages) && isFree,
    unlock: !!lockedBy && (lockedBy === actor.id || manages),
    delete: isFree && (manages || (writes && authorId === actor.id)),
  };
}
