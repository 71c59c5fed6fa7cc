import type { Knex } from 'knex';
import { Model } from 'objection';
import type { ProcessModel } from '../process/model.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Finding } from './findings.js';

export const PLAIN_PROJECT = 'plain-project';

export class Version extends Model {
  static override tableName = 'versions';
  static override jsonAttributes = ['model', 'warnings'];
  declare id: string;
  declare key: string;
  declare version: number;
  declare xml: string;
  declare model: ProcessModel;
  declare warnings: Finding[];
  declare publishedBy: string | null;
  declare publishedAt: string;
  declare note: string;
  declare retiredAt: string | null;
}

export type Runnable = Pick<Version, 'id' | 'key' | 'version' | 'model'>;

const CACHED_VERSIONS = 200;
const cache = new Map<string, Runnable>();

/** A published version never changes, so its model, and all derived from it, is kept in memory. */
export async function runnableVersion(db: Db, id: string): Promise<Runnable> {
  const version =
    cache.get(id) ??
    (await Version.query(db)
      .select('id', 'key', 'version', 'model')
      .findById(id)
      .throwIfNotFound());
  cache.delete(id);
  cache.set(id, version);
  const [oldest] = cache.keys();
  if (oldest && cache.size > CACHED_VERSIONS) cache.delete(oldest);
  return version;
}

/** The version that new projects take: the newest that isn't retired. */
export async function newestVersion(db: Db, key: string): Promise<Runnable | undefined> {
  const newest = await Version.query(db)
    .select('id')
    .findOne({ key, retiredAt: null })
    .orderBy('version', 'desc')
    .limit(1);
  return newest && runnableVersion(db, newest.id);
}

/** Selects the id of the version that stands for a definition: the newest active, else the newest. */
export const currentVersion = (db: Db, key: string | Knex.Raw) =>
  db('versions as own')
    .select('own.id')
    .where('own.key', key)
    .orderByRaw('own.retired_at is not null, own.version desc')
    .limit(1);

export const isPublished = async (db: Db, key: string): Promise<boolean> =>
  !!(await db('definitions').first('id').where({ key }));

/** As `newestVersion`, but refuses a definition that is there and has no active version. */
export async function startableVersion(db: Db, key: string): Promise<Runnable | undefined> {
  const version = await newestVersion(db, key);
  if (version || !(await isPublished(db, key))) return version;
  throw invalid(
    'definition_retired',
    `Every version of “${key}” is retired, so it can’t be started. Ask a process designer to reactivate one.`,
  );
}
