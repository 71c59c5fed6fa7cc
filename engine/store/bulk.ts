import type { Db } from './connection.js';

const toColumn = (field: string) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/**
 * Writes any number of rows in one statement with one parameter. All rows have the fields of the
 * first. With `replace`, a row whose id exists is updated.
 */
export async function writeRows(
  db: Db,
  table: string,
  rows: object[],
  { replace = false } = {},
): Promise<void> {
  if (!rows[0]) return;
  const fields = Object.keys(rows[0]);
  const columns = fields.map(toColumn);
  const records = rows.map((row) =>
    Object.fromEntries(fields.map((field, index) => [columns[index], Reflect.get(row, field)])),
  );
  const quoted = columns.map((column) => `"${column}"`);
  const update = quoted.map((column) => `${column} = excluded.${column}`).join();
  await db.raw(
    `insert into :table: (${quoted.join()})
     select ${quoted.join()} from jsonb_populate_recordset(cast(null as :table:), :records)
     ${replace ? `on conflict (id) do update set ${update}` : ''}`,
    { table, records: JSON.stringify(records) },
  );
}
