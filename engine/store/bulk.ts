import type { Knex } from 'knex';
import type { Db } from './connection.js';
import { PREPARED } from './prepared.js';

/** In characters. A plan that was made while the tables were small could be very slow for more. */
const SMALL = 50_000;

const toColumn = (field: string) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The planner takes any JSON array for 100 rows, and would rather read a modest table than look them up. */
const sizeHint = ({ length }: object[]) =>
  length === 1 ? 'limit 1' : length <= 10 ? 'limit 10' : '';

/** The rows as one JSON parameter, and the columns of `fields`, quoted. */
function encode(rows: object[], fields: string[]) {
  const names = fields.map((field) => [field, toColumn(field)] as const);
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {};
    for (const [field, column] of names) record[column] = (row as typeof record)[field];
    return record;
  });
  return { columns: names.map(([, column]) => `"${column}"`), json: JSON.stringify(records) };
}

/**
 * Writes that go to PostgreSQL as one statement, whatever the number of rows. They don't see one
 * another, so no two of them may touch the same row. Table and field names come from code.
 */
export class Writes {
  private statements: string[] = [];
  private bindings: Knex.Value[] = [];

  add(sql: string, ...bindings: Knex.Value[]): void {
    this.statements.push(sql);
    this.bindings.push(...bindings);
  }

  /** All rows have the fields of the first. */
  insert(table: string, rows: object[], { skipConflicts = false } = {}): void {
    if (!rows[0]) return;
    const { columns, json } = encode(rows, Object.keys(rows[0]));
    const source = `json_populate_recordset(null::${table}, ?)`;
    const otherwise = skipConflicts ? 'on conflict do nothing' : '';
    this.add(
      `insert into ${table} (${columns}) select ${columns} from ${source} ${otherwise}`,
      json,
    );
  }

  update<T extends object>(
    table: string,
    rows: T[],
    fields: (keyof T & string)[],
    keys: string[] = ['id'],
  ): void {
    if (!rows.length || !fields.length) return;
    const { columns, json } = encode(rows, [...keys, ...fields]);
    const [where, set] = [columns.slice(0, keys.length), columns.slice(keys.length)];
    this.add(
      `update ${table} set ${set.map((column) => `${column} = given.${column}`)}
         from (select * from json_populate_recordset(null::${table}, ?) ${sizeHint(rows)}) given
        where ${where.map((column) => `${table}.${column} = given.${column}`).join(' and ')}`,
      json,
    );
  }

  delete(table: string, ids: string[]): void {
    if (ids.length) this.add(`delete from ${table} where id = any(?)`, ids);
  }

  /** `select` is evaluated along with the writes, for its effect. */
  async flush(db: Db, select?: Knex.Raw): Promise<void> {
    const { statements, bindings } = this;
    [this.statements, this.bindings] = [[], []];
    if (!statements.length && !select) return;
    const parts = statements.map((statement, index) => `write${index} as (${statement})`);
    const sql = `${parts.length ? `with ${parts}` : ''} select ?`;
    const isSmall = bindings.reduce<number>((sum, each) => sum + String(each).length, 0) < SMALL;
    await db.raw(sql, [...bindings, select ?? null]).options(isSmall ? PREPARED : {});
  }
}

export function writeRows(db: Db, table: string, rows: object[]): Promise<void> {
  const writes = new Writes();
  writes.insert(table, rows);
  return writes.flush(db);
}
