import type { Knex } from 'knex';
import { z } from 'zod';

export const PageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(1000).default(100),
  cursor: z.guid({ error: 'Expected the `next` of the page before' }).optional(),
});
export type PageQuery = z.output<typeof PageQuery>;

export interface Page<T> {
  items: T[];
  next: string | null;
}

export const pageOf = <T extends z.ZodType>(item: T) =>
  z.object({ items: z.array(item), next: z.string().nullable() });

export interface Ordering {
  /** The table whose `id` the rows carry. */
  table: string;
  /** A column of that table, or an expression over its columns that is never null. */
  column: string | Knex.Raw;
  descending?: boolean;
}

/** The first `limit` rows of a query that is in order already. */
export async function firstPage<T extends { id: string }>(
  query: Knex.QueryBuilder,
  limit: number,
): Promise<Page<T>> {
  const rows: T[] = await query.limit(limit + 1);
  const items = rows.slice(0, limit);
  return { items, next: rows.length > limit ? (items.at(-1)?.id ?? null) : null };
}

/** One page of a query. The cursor is the last row's id, so rows added meanwhile shift nothing. */
export async function fetchPage<T extends { id: string }>(
  query: Knex.QueryBuilder,
  { table, column, descending }: Ordering,
  { limit, cursor }: PageQuery,
): Promise<Page<T>> {
  const sortKey = typeof column === 'string' ? query.client.ref(`${table}.${column}`) : column;
  const id = `${table}.id`;
  if (cursor) {
    const last = 'select :sortKey, id from :table: where id = :cursor';
    const bindings = { sortKey, id, table, cursor };
    query.whereRaw(`(:sortKey, :id:) ${descending ? '<' : '>'} (${last})`, bindings);
  }
  const order = descending ? 'desc' : 'asc';
  return firstPage(query.orderByRaw(`? ${order}`, [sortKey]).orderBy(id, order), limit);
}

/** An ILIKE pattern for text that holds `text`, whose own `%` and `_` are plain characters. */
export const containing = (text: string): string => `%${text.replace(/[\\%_]/g, '\\$&')}%`;
