import type { Knex } from 'knex';
import { runnableVersion } from '../definitions/versions.js';
import { graphOf } from '../process/graph.js';
import type { Db } from '../store/connection.js';
import { addressOf, type Envelope } from './addresses.js';

/** The processes that wait for it, suspended ones too, the oldest first. The query has `tasks`. */
export function waitingFor(db: Db, notice: Envelope): Knex.QueryBuilder {
  return db('processes')
    .join('tasks', 'tasks.id', 'processes.id')
    .join('projects', 'projects.id', 'processes.projectId')
    .select('processes.id as processId', 'processes.projectId')
    .whereRaw('listens @> ?', [[addressOf(notice)]])
    .where({ deletionId: null })
    .whereIn('status', ['active', 'suspended'])
    .orderBy('projects.createdAt');
}

/** The version of each definition that a new project would take. */
export const currentVersions = (db: Db) =>
  db('versions').whereIn(
    'id',
    db('versions')
      .distinctOn('key')
      .select('id')
      .whereNull('retiredAt')
      .orderBy('key')
      .orderBy('version', 'desc'),
  );

/** The start events that it fires. */
export async function startedBy(db: Db, { type, name }: Envelope) {
  const pattern = JSON.stringify([{ kind: 'start', scope: null, trigger: { type, name } }]);
  const ids: string[] = await currentVersions(db)
    .whereRaw("model -> 'nodes' @> ?", [pattern])
    .orderBy('key')
    .pluck('id');
  const starts = [];
  for (const id of ids) {
    const { key, model } = await runnableVersion(db, id);
    const start = graphOf(model)
      .entries(null)
      .find(({ trigger }) => trigger?.type === type && trigger.name === name);
    if (start) starts.push({ key, name: model.name, elementId: start.id });
  }
  return starts;
}
