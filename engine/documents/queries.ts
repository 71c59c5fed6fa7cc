import type { Knex } from 'knex';
import type { Actor } from '../access/rule.js';
import { byExample } from '../filters/columns.js';
import { missing } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { containing, fetchPage, type PageQuery } from '../store/paging.js';
import {
  abilitiesOf,
  type Asker,
  demandDocument,
  findPlace,
  type Guarded,
  oneDocument,
  readableDocuments,
} from './rights.js';
import type { DocumentsFilter, VersionView } from './schemas.js';

const named = (id: string) =>
  `(select json_build_object('id', id, 'name', name) from people p where p.id = ${id})`;

const VERSION = `json_build_object(
  'number', v.number, 'at', v.at, 'person', ${named('v.person_id')}, 'comment', v.comment, 'url', v.url,
  'name', v.name, 'type', v.type, 'reading', v.reading, 'size', (select size from files where hash = v.hash))`;

const NEWEST =
  'join document_versions v on v.document_id = documents.id and v.number = documents.version';

const BRANCH = `documents.task_id in (
  with recursive branch as (
    select ?::uuid as id union all select t.id from branch join tasks t on t.parent_id = branch.id
  ) select id from branch)`;

type Row = Guarded & {
  newest: VersionView;
  holderName: string;
  projectId: string | null;
  locker: { id: string; name: string } | null;
  pass: number | null;
};

const described = (db: Db, query: Knex.QueryBuilder) =>
  query.select(
    db.raw(`${VERSION} as newest, ${named('documents.locked_by')} as locker,
      coalesce(tasks.name, people.name, '#' || issue.number || ' ' || issue.title) as holder_name,
      tasks.project_id,
      (select number from passes where id = documents.step_id) as pass`),
  );

function viewOf(row: Row, actor: Actor) {
  const { taskId, resourceId, issueId, holderName: name, readsHolder: isReadable } = row;
  const type = taskId ? ('task' as const) : resourceId ? ('resource' as const) : ('issue' as const);
  const id = (taskId ?? resourceId ?? issueId) as string;
  return {
    ...row,
    lockedBy: row.locker,
    holder: { type, id, name, isReadable },
    can: abilitiesOf(row, actor),
  };
}

/** Each with its newest version, as `v`. */
export async function documentsMatching(db: Db, asker: Asker, filter: DocumentsFilter) {
  const place = await findPlace(db, asker, filter);
  const processIds = place?.processId ? [place.processId] : [];
  const query = readableDocuments(db, asker.actor, processIds).joinRaw(NEWEST);
  const { taskId, resourceId, issueId } = place?.holder ?? {};
  if (place?.processId) {
    const sql = 'documents.task_id = ? or documents.step_id is not null and tasks.process_id = ?';
    query.whereRaw(`(${sql})`, [taskId as string, place.processId]);
  } else if (taskId && filter.below) query.whereRaw(BRANCH, [taskId]);
  else if (taskId) query.where('documents.taskId', taskId);
  if (resourceId) query.where('documents.resourceId', resourceId);
  if (issueId) query.where('documents.issueId', issueId);
  for (const word of filter.q?.match(/\S+/g)?.slice(0, 10) ?? []) {
    query.whereRaw("concat_ws(' ', documents.title, v.name, v.url, v.text) ilike ?", [
      containing(word),
    ]);
  }
  query.where(byExample(db, asker.actor, 'documents', filter));
  return { query, canAdd: place?.canAdd ?? false };
}

/** The most recently changed first. */
export async function listDocuments(db: Db, asker: Asker, filter: DocumentsFilter & PageQuery) {
  const { query, canAdd } = await documentsMatching(db, asker, filter);
  const order = { table: 'documents', column: 'changedAt', descending: true };
  const { items, next } = await fetchPage<Row>(described(db, query), order, filter);
  return { items: items.map((row) => viewOf(row, asker.actor)), next, canAdd };
}

export async function readDocument(db: Db, asker: Asker, id: string) {
  const { query } = await oneDocument(db, asker, id);
  const [row]: Row[] = await described(db, query.joinRaw(NEWEST));
  if (!row) throw missing('document');
  const versions: { view: VersionView }[] = await db('documentVersions as v')
    .select(db.raw(`${VERSION} as view`))
    .where({ documentId: id })
    .orderBy('number', 'desc');
  return { ...viewOf(row, asker.actor), versions: versions.map(({ view }) => view) };
}

export async function demandVersion(db: Db, asker: Asker, id: string, number: number) {
  const { title } = await demandDocument(db, asker, id);
  const version = await db('documentVersions').first().where({ documentId: id, number });
  if (!version) throw missing('version');
  return { ...version, title };
}
