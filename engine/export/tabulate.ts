import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import type { CustomField } from '../custom-fields/kinds.js';
import { customFields } from '../custom-fields/queries.js';
import { storedValues } from '../custom-fields/values.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import { type Translator, translatorOf } from '../words/translator.js';
import { cellOf, clockOf, type Column, day, type ListExport, number, text } from './columns.js';
import type { Table } from './table.js';

type Row = { id?: string };
export type ListAnswer = { items?: Row[]; next?: string | null };

const tooMuch = (limit: string) =>
  invalid('export_too_large', `An export holds up to ${limit}. Narrow the filter.`);

const customColumn = ({ id, name, kind }: CustomField): Column =>
  (kind === 'number' ? number : kind === 'date' ? day : text)(name, id);

/** Gives each row its custom values, under their fields' ids. */
async function withValues(db: Db, actor: Actor, [field]: CustomField[], rows: Row[]) {
  if (!field) return rows;
  const ids = rows.flatMap(({ id }) => id ?? []);
  const stored = await storedValues(db, actor, field.holder, ids);
  const byHolder = groupBy(stored, ({ holderId }): string | undefined => holderId);
  return rows.map((row) => {
    const own = (byHolder.get(row.id) ?? []).map(({ fieldId, shown }) => [fieldId, shown]);
    return { ...row, ...Object.fromEntries(own) };
  });
}

/** All of it is read before the file begins, so that a refusal is never a file cut short. */
export async function tabulate(
  {
    db,
    actor,
    timeZone,
    words = translatorOf({}, 'en'),
  }: { db: Db; actor: Actor; timeZone: string; words?: Translator },
  list: ListExport,
  pages: AsyncIterable<ListAnswer> | Iterable<ListAnswer>,
): Promise<Omit<Table, 'name'>> {
  const fields = list.holder ? await customFields(db, list.holder) : [];
  const columns = [
    ...list.columns.map((column) => ({ ...column, label: words.said(column.label) })),
    ...fields.map(customColumn),
  ];
  const clock = clockOf(timeZone);
  const rows: Table['rows'] = [];
  let characters = 0;

  for await (const page of pages) {
    const found = list.rows?.(page as never) ?? page.items ?? [];
    if (rows.length + found.length > LIMITS.exportRows)
      throw tooMuch(`${LIMITS.exportRows.toLocaleString('en')} rows`);
    for (const row of await withValues(db, actor, fields, found)) {
      const cells = columns.map((column) => cellOf(row, column, clock, words.shipped));
      for (const cell of cells) if (typeof cell === 'string') characters += cell.length;
      if (characters > LIMITS.exportCharacters)
        throw tooMuch(`${LIMITS.exportCharacters.toLocaleString('en')} characters`);
      rows.push(cells);
    }
  }

  const isKept = columns.map(
    ({ isOptional }, at) => !isOptional || rows.some((cells) => cells[at] !== null),
  );
  const kept = <T>(all: T[]) => all.filter((_, at) => isKept[at]);
  return {
    columns: kept(columns).map(({ label, type }) => ({
      label: type === 'time' ? `${label} (${timeZone})` : label,
      type,
    })),
    rows: rows.map(kept),
  };
}
