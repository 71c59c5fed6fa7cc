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
  column: string;
  descending?: boolean;
}

/** One page of a query. The cursor is the last row's id, so rows added meanwhile shift nothing. */
export async function fetchPage<T extends { id: string }>(
  query: Knex.QueryBuilder,
  { table, column, descending }: Ordering,
  { limit, cursor }: PageQuery,
): Promise<Page<T>> {
  const [sortKey, id] = [`${table}.${column}`, `${table}.id`];
  if (cursor) {
    const last = 'select :column:, id from :table: where id = :cursor';
    const bindings = { sortKey, id, column, table, cursor };
    query.whereRaw(`(:sortKey:, :id:) ${descending ? '<' : '>'} (${last})`, bindings);
  }
  const order = descending ? 'desc' : 'asc';
  const rows: T[] = await query
    .orderBy(sortKey, order)
    .orderBy(id, order)
    .limit(limit + 1);
  const items = rows.slice(0, limit);
  return { items, next: rows.length > limit ? (items.at(-1)?.id ?? null) : null };
}

/** An ILIKE pattern for text that holds `text`, whose own `%` and `_` are plain characters. */
export const containing = (text: string): string => `%${text.replace(/[\\%_]/g, '\\$&')}%`;
