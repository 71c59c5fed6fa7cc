import knex, { type Knex } from 'knex';
import { knexSnakeCaseMappers } from 'objection';
import pg from 'pg';

/** The pool, or a transaction. */
export type Db = Knex;

const { builtins, getTypeParser, setTypeParser } = pg.types;
const parseInstant: (text: string) => Date = getTypeParser(builtins.TIMESTAMPTZ);
// Left to itself, pg turns a day into midnight of the server's time zone.
setTypeParser(builtins.DATE, (text) => text);
setTypeParser(builtins.NUMERIC, Number);
setTypeParser(builtins.TIMESTAMPTZ, (text) => parseInstant(text).toISOString());

export function connect(url: string, warn: (message: string) => void): Db {
  return knex({
    client: 'pg',
    connection: { connectionString: url, connectionTimeoutMillis: 5_000 },
    pool: { min: 0, max: 10 },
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

/** Whether an error says that PostgreSQL is out of reach, as opposed to a fault in a query. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '', nativeError } = error as { code?: string; nativeError?: unknown };
  return (
    /^(ECONN|EPIPE|ETIMEDOUT|08|57P0)/.test(code) ||
    /^(Connection terminated|Knex: Timeout acquiring)|not queryable/.test(error.message) ||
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
