import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { listRoles } from '../access/roles.js';
import { type Actor, demand } from '../access/rule.js';
import { DEFINITION_OF } from '../approvals/kinds.js';
import { byExample } from '../filters/columns.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { fetchPage } from '../store/paging.js';
import { unknownRoles } from './publish.js';
import type { DefinitionsQuery, DefinitionSummary, VersionSummary } from './schemas.js';
import { currentVersion, runnableVersion, startableVersion, Version } from './versions.js';

/** Counts the open projects that the actor may see, among those whose version meets `condition`. */
const openProjects = (db: Db, actor: Actor, condition: string) =>
  db('processes')
    .select(db.raw('count(*)::int'))
    .join('tasks', 'tasks.id', 'processes.id')
    .join('versions as used', 'used.id', 'processes.versionId')
    .whereRaw(condition)
    .whereNotIn('tasks.status', ['done', 'failed'])
    .where(canInSql(db, actor, 'task.read'))
    .as('openProjects');

export async function listDefinitions(
  db: Db,
  actor: Actor,
  page: z.output<typeof DefinitionsQuery>,
) {
  demand(actor, 'definition.read');
  const query = db('definitions')
    .join('versions', { 'versions.key': 'definitions.key' })
    .where('versions.id', currentVersion(db, db.ref('definitions.key')))
    .select('definitions.id', 'definitions.key', 'name', 'version', 'publishedAt')
    .select(db.raw("model ->> 'description' as description, retired_at is not null as is_retired"))
    .select(openProjects(db, actor, 'used.key = definitions.key'));
  query.where(byExample(db, actor, 'definitions', page));
  if (!page.retired) query.whereNull('retiredAt');
  if (!page.approvals) query.whereNotIn('definitions.key', Object.values(DEFINITION_OF));
  type Row = z.input<typeof DefinitionSummary> & { id: string };
  return fetchPage<Row>(query, { table: 'definitions', column: 'name' }, page);
}

export async function readableVersion(db: Db, actor: Actor, key: string) {
  demand(actor, 'definition.read');
  const version = await startableVersion(db, key);
  if (!version) throw missing('definition');
  return version;
}

export async function readDefinition(db: Db, actor: Actor, key: string) {
  demand(actor, 'definition.read');
  const [current] = await currentVersion(db, key);
  if (!current) throw missing('definition');
  const { version, model } = await runnableVersion(db, current.id);
  const versions: z.input<typeof VersionSummary>[] = await db('versions')
    .leftJoin('people', 'people.id', 'publishedBy')
    .select('version', 'publishedAt', 'note', 'retiredAt', 'warnings', 'people.name as publishedBy')
    .select(openProjects(db, actor, 'used.id = versions.id'))
    .where({ key })
    .orderBy('version', 'desc');
  const calledBy: string[] = await db('definitions')
    .join('versions', { 'versions.key': 'definitions.key' })
    .where('versions.id', currentVersion(db, db.ref('definitions.key')))
    .whereRaw("model -> 'nodes' @> ?", [JSON.stringify([{ calls: { key } }])])
    .orderBy('name')
    .pluck('name');
  const { name, description } = model;
  return {
    key,
    name,
    description,
    version,
    isRetired: versions.every(({ retiredAt }) => retiredAt),
    versions,
    calledBy,
    unknownRoles: unknownRoles([model], await listRoles(db)),
  };
}

export async function readVersionFile(db: Db, actor: Actor, key: string, version: number) {
  demand(actor, 'definition.read');
  const found = await Version.query(db).select('xml').findOne({ key, version });
  if (!found) throw missing('version');
  return found.xml;
}
