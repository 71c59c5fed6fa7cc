import knex, { type Knex } from 'knex';
import { knexSnakeCaseMappers } from 'objection';
import pg from 'pg';
import { heedPrepared } from './prepared.js';

/** The pool, or a transaction. */
export type Db = Knex;

const { builtins, getTypeParser, setTypeParser } = pg.types;
const parseInstant: (text: string) => Date = getTypeParser(builtins.TIMESTAMPTZ);
// Left to itself, pg turns a day into midnight of the server's time zone.
setTypeParser(builtins.DATE, (text) => text);
setTypeParser(builtins.NUMERIC, Number);
setTypeParser(builtins.TIMESTAMPTZ, (text) => parseInstant(text).toISOString());

/** Queries are short and their rows are in memory: compiling or sharing one out would only cost. */
const TUNING = 'set jit = off; set max_parallel_workers_per_gather = 0; set random_page_cost = 1.1';

function afterCreate(connection: pg.Client, done: (error?: unknown) => void): void {
  heedPrepared(connection);
  connection.query(TUNING).then(() => done(), done);
}

/** How Espalier's connections are known to the server, and so to a restore. */
export const APPLICATION = 'espalier';

export function connect(url: string, warn: (message: string) => void): Db {
  return knex({
    client: 'pg',
    connection: {
      connectionString: url,
      connectionTimeoutMillis: 5_000,
      application_name: APPLICATION,
    },
    pool: { min: 0, max: 10, afterCreate },
    acquireConnectionTimeout: 15_000,
    // Otherwise a failed query's message, which is logged, would hold what users typed.
    compileSqlOnError: false,
    log: { warn, error: warn },
    ...knexSnakeCaseMappers(),
  });
}

/** Runs several reads against one state of the database. */
export function snapshot<T>(db: Db, read: (trx: Db) => Promise<T>): Promise<T> {
  return db.transaction(read, { isolationLevel: 'repeatable read', readOnly: true });
}

export async function ping(db: Db): Promise<void> {
  await db.raw('select 1');
}

/** These have no code. Knex puts a query's text in front of them. */
const BROKEN_OFF =
  /^Knex: Timeout acquiring|(^| - )(Connection terminated( unexpectedly)?|timeout expired)$|not queryable$/;

/** Whether an error says that PostgreSQL is out of reach, as opposed to a fault in a query. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '', nativeError } = error as { code?: string; nativeError?: unknown };
  return (
    /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|08|53300|57P0)/.test(code) ||
    BROKEN_OFF.test(error.message) ||
    isOutage(nativeError)
  );
}

/** The major version of PostgreSQL. */
export async function serverVersion(db: Db): Promise<number> {
  const row = await db.first<{ version: string }>(
    db.raw("current_setting('server_version') as version"),
  );
  return parseInt(row.version);
}
