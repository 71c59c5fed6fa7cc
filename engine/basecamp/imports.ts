/** Only administrators import, because posts arrive under the names of whomever they map. */
import { randomUUID } from 'node:crypto';
import { type Actor, demandAdmin } from '../access/rule.js';
import { demandArea } from '../areas/queries.js';
import { byId } from '../collections.js';
import { demandAssignable } from '../people/queries.js';
import { conflict, missing } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { seal } from '../store/sealing.js';
import { type BasecampImport, endImport, tokenLabel } from './model.js';
import type { NewImport } from './schemas.js';

export async function startImport(db: Db, actor: Actor, input: NewImport, now: Date) {
  demandAdmin(actor);
  const { account: address, contact, people, areaId = null } = input;
  const id = randomUUID();
  const sealedToken = seal(input.token, tokenLabel(id, address));
  if (!sealedToken) {
    const detail = 'To keep the token, give every Espalier process the same ESPALIER_SECRET_KEY.';
    throw conflict('no_secret_key', detail);
  }
  await demandArea(db, areaId);
  await demandAssignable(db, Object.values(people));
  const projects = [...byId(input.projects).values()].map(({ id: remoteId, name }, position) => ({
    ...{ id: randomUUID(), importId: id, position, remoteId, name, state: 'waiting' },
  }));
  const pages = projects.map(({ id: projectId, remoteId }) => ({
    ...{ projectId, kind: 'project', parent: '', url: `${address}/projects/${remoteId}.json` },
  }));
  await db.transaction(async (trx) => {
    await trx('basecampImports').insert({
      ...{ id, personId: actor.id, address, contact, sealedToken, areaId, people },
      ...{ state: 'running', createdAt: now },
    });
    await writeRows(trx, 'basecamp_projects', projects);
    await writeRows(trx, 'basecamp_pages', pages);
    await trx('jobs').insert({ id, kind: 'basecamp', input: {} });
  });
  return { id };
}

export function listImports(db: Db, actor: Actor, query: PageQuery) {
  demandAdmin(actor);
  const order = { table: 'basecampImports', column: 'sequence', descending: true };
  return fetchPage<BasecampImport>(db('basecampImports'), order, query);
}

export async function readImport(db: Db, actor: Actor, id: string) {
  demandAdmin(actor);
  const run = await db<BasecampImport>('basecampImports').first().where({ id });
  if (!run) throw missing('import');
  const projects = await db('basecampProjects as p')
    .leftJoin('basecampPages as page', 'page.projectId', 'p.id')
    .select('p.*', db.raw('count(items)::int as pages_read, count(page.id)::int as pages_known'))
    .where({ importId: id })
    .groupBy('p.id')
    .orderBy('position');
  return { ...run, projects };
}

export async function stopImport(db: Db, actor: Actor, id: string) {
  await readImport(db, actor, id);
  await endImport(db, id, 'stopped');
  return readImport(db, actor, id);
}
