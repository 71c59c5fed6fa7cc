import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import { type Actor, demand } from '../access/rule.js';
import { audit } from '../audit/record.js';
import { rehearse } from '../commands/execute.js';
import { runnableVersion } from '../definitions/versions.js';
import { nameOf } from '../process/names.js';
import { readableInstances } from '../instances/queries.js';
import { LIMITS } from '../limits.js';
import type { ProcessNode } from '../process/model.js';
import { conflict, invalid, missing, Refusal } from '../refusal.js';
import { writeRows } from '../store/bulk.js';
import type { Db } from '../store/connection.js';
import { fetchPage, type PageQuery } from '../store/paging.js';
import { mappable, proposeMapping } from './mapping.js';
import type { DryRun, NewMigration } from './schemas.js';

type Candidate = { id: string; projectId: string; name: string };

async function versionOf(db: Db, key: string, version: number) {
  const row = await db('versions').first('id').where({ key, version });
  if (!row) throw missing('version');
  return runnableVersion(db, row.id);
}

async function prepare(db: Db, actor: Actor, input: NewMigration) {
  demand(actor, 'definition.publish');
  const [from, to] = [
    await versionOf(db, input.key, input.from),
    await versionOf(db, input.key, input.to),
  ];
  const mapping = proposeMapping(from.model, to.model);
  const targets = mappable(to.model);
  for (const [id, target] of Object.entries(input.mapping ?? {})) {
    const unknown = !mapping.has(id)
      ? ([id, from] as const)
      : target !== null && !targets.some((node) => node.id === target) && ([target, to] as const);
    if (unknown) {
      throw invalid(
        'bad_mapping',
        `Version ${unknown[1].version} has no step, event or action with the id “${unknown[0]}”.`,
      );
    }
    mapping.set(id, target);
  }
  const candidates = () => {
    const all = readableInstances(db, actor)
      .where({ versionId: from.id })
      .whereNotIn('status', ['done', 'failed'])
      .where(canInSql(db, actor, 'process.manage'));
    return input.processIds ? all.whereIn('processes.id', input.processIds) : all;
  };
  const found: string[] = await candidates().pluck('processes.id');
  const stray = input.processIds?.find((id) => !found.includes(id));
  if (stray) {
    throw conflict(
      'wrong_version',
      `${stray} is no process of yours that still runs version ${from.version}.`,
    );
  }
  return { from, to, mapping, targets, candidates, found };
}

const describe = (node: ProcessNode) => ({
  elementId: node.id,
  name: nameOf(node),
  kind: node.task ? 'task' : node.action ? 'action' : 'event',
});

/** Migrates a page of the processes for real, each in a transaction that is undone. */
export async function dryRun(
  db: Db,
  actor: Actor,
  input: NewMigration,
  page: PageQuery,
  now: Date,
): Promise<z.input<typeof DryRun>> {
  const { from, to, mapping, targets, candidates, found } = await prepare(db, actor, input);
  const query = candidates().select('processes.id', 'processes.projectId', 'name');
  const { items: processes, next } = await fetchPage<Candidate>(
    query,
    { table: 'processes', column: 'start' },
    page,
  );
  const items = [];
  for (const process of processes) {
    const migration = {
      processId: process.id,
      fromId: from.id,
      toId: to.id,
      mapping: [...mapping],
    };
    try {
      const command = { type: 'migrate', projectId: process.projectId, input: migration } as const;
      items.push({ ...process, problem: null, ...(await rehearse(db, actor, command, now)) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      items.push({ ...process, problem: error.message, added: [], dropped: [] });
    }
  }
  const taken = new Set(mapping.values());
  return {
    mapping: mappable(from.model).map((node) => ({
      ...describe(node),
      to: mapping.get(node.id) ?? null,
    })),
    targets: targets.map((node) => ({ ...describe(node), isAdded: !taken.has(node.id) })),
    total: found.length,
    items,
    next,
  };
}

/** Stores the batch. A job then migrates its processes one by one. */
export async function addMigration(db: Db, actor: Actor, input: NewMigration, now: Date) {
  const { from, to, mapping, found } = await prepare(db, actor, input);
  if (!found.length)
    throw conflict('nothing_to_migrate', `No project of yours runs version ${from.version}.`);
  if (found.length > LIMITS.migratedTogether) {
    const detail = `Up to ${LIMITS.migratedTogether} projects can be migrated together, and there are ${found.length}. Choose some.`;
    throw invalid('too_many_processes', detail);
  }
  const id = randomUUID();
  await db.transaction(async (trx) => {
    const versions = { fromId: from.id, toId: to.id, mapping: [...mapping] };
    await writeRows(trx, 'process_migrations', [
      { id, ...versions, personId: actor.id, createdAt: now },
    ]);
    await writeRows(
      trx,
      'migrated_processes',
      found.map((processId) => ({ migrationId: id, processId })),
    );
    await writeRows(trx, 'jobs', [{ id, kind: 'migration', input: {} }]);
    await audit(trx, actor, {
      act: 'migration.started',
      subject: { id, name: from.model.name },
      changes: [
        { field: 'Version', before: from.version, after: to.version },
        { field: 'Processes to migrate', after: found.length },
      ],
    });
  });
  return { id };
}
