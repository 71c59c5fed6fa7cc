/** Finds the readable entries of the index that are worth ranking. */
import type { Knex } from 'knex';
import { type Actor, canSomewhere } from '../access/rule.js';
import type { Db } from '../store/connection.js';
import type { Match } from './rank.js';
import type { Visit } from './schemas.js';
import { sourceOf } from './sources.js';
import { type Term, tsQueries } from './terms.js';
import { type FoundType, isOnTask } from './types.js';
import { worthAsking } from './worth-asking.js';

export interface Seeker {
  actor: Actor;
  visits: Visit[];
  /** If given, no task outside these projects is readable. It only spares work. */
  projectIds?: string[];
}

/** Of each type. Where there are more, the best are asked for apart. */
const CANDIDATES = 100;

export async function projectsWithin(db: Db, actor: Actor): Promise<string[] | undefined> {
  if (canSomewhere(actor, 'task.read')) return undefined;
  return db('assignments')
    .where({ resourceId: actor.id })
    .union(db('tasks').select('projectId').where({ ownerId: actor.id }))
    .pluck('project_id');
}

const VISIBLE = 'case when found.reads_body then entry.words else entry.title end';

const MEASURES = `
  case when entry.title @@ :exact then 4 when entry.title @@ :loose then 3
       when ${VISIBLE} @@ :exact then 2 else 1 end as closeness,
  ts_rank(${VISIBLE}, :loose, 32) as density`;

async function matchesOf(db: Db, seeker: Seeker, type: FoundType, terms: Term[], most: number) {
  const { actor, projectIds, visits } = seeker;
  const written = tsQueries(terms);
  const asQuery = (text: string) => db.raw('?::tsquery', [text]);
  const queries = { exact: asQuery(written.exact), loose: asQuery(written.loose) };

  function fetch(condition: Knex.Raw): Promise<Match[]> {
    const source = sourceOf(db, actor, isOnTask(type) ? 'task' : type);
    const matches = db('searchEntries as entry')
      .join(source, 'found.id', isOnTask(type) ? 'entry.taskId' : 'entry.id')
      .select('entry.type', 'entry.id', 'sourceId', 'part', db.raw(MEASURES, queries))
      .select(type === 'worklog' ? db.raw("'' as title") : 'found.title')
      .where('entry.type', type)
      .where(condition)
      // As a function, it is kept from the index.
      .whereRaw(`ts_match_vq(${VISIBLE}, :loose)`, queries)
      .limit(most);
    if (isOnTask(type) && projectIds) matches.whereRaw('found.project_id = any(?)', [projectIds]);
    return matches;
  }

  const matches = await fetch(
    written.telling
      ? db.raw('entry.words @@ ?', [asQuery(written.telling)])
      : db.raw('(entry.title @@ :loose or entry.words @@ :exact)', queries),
  );
  if (matches.length < most || type === 'worklog') return matches;

  const titled = await fetch(db.raw('entry.title @@ :exact', queries));
  if (titled.length < most) titled.push(...(await fetch(db.raw('entry.title @@ :loose', queries))));
  const ids = visits.filter((visit) => visit.type === type).map(({ id }) => id);
  const visited = ids.length ? await fetch(db.raw('entry.source_id = any(?)', [ids])) : [];
  return [...matches, ...titled, ...visited];
}

export async function findMatches(
  db: Db,
  seeker: Seeker,
  { types, terms, limit }: { types: FoundType[]; terms: Term[]; limit: number },
): Promise<Match[]> {
  const matches: Match[] = [];
  for (const type of await worthAsking(db, types, terms)) {
    const better = new Set(matches.filter(({ closeness }) => closeness > 1).map(({ id }) => id));
    // No worklog would rank above these.
    if (type === 'worklog' && better.size >= limit) continue;
    matches.push(...(await matchesOf(db, seeker, type, terms, Math.max(limit, CANDIDATES))));
  }
  return matches;
}
