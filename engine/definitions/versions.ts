import { Model } from 'objection';
import type { ProcessModel } from '../process/model.js';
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

export async function newestVersion(db: Db, key: string): Promise<Runnable | undefined> {
  const newest = await Version.query(db)
    .select('id')
    .findOne({ key })
    .orderBy('version', 'desc')
    .limit(1);
  return newest && runnableVersion(db, newest.id);
}
