/** Planning a small query costs PostgreSQL several times as much as running it. */
import type pg from 'pg';

/**
 * The `options` of a query that each connection is to plan only once. It suits a frequent query
 * that finds its few rows by a key, so that one plan is right for all values.
 */
export const PREPARED = { isPrepared: true };

/** Bounds what each connection keeps. Further texts are planned every time. */
const MOST_STATEMENTS = 300;
const names = new Map<string, string>();

function nameOf(text: string): string | undefined {
  if (!names.has(text) && names.size < MOST_STATEMENTS) names.set(text, `espalier${names.size}`);
  return names.get(text);
}

/** Only here is a query's final text known. */
export function heedPrepared(connection: pg.Client): void {
  const query = connection.query.bind(connection) as (...args: unknown[]) => never;
  connection.query = (config: unknown, ...rest: unknown[]) => {
    const asked = config as pg.QueryConfig & Partial<typeof PREPARED>;
    return query(asked.isPrepared ? { ...asked, name: nameOf(asked.text) } : config, ...rest);
  };
}
