import { Readable } from 'node:stream';
import { csvFile } from './csv.js';
import type { Format } from './formats.js';
import type { Table } from './table.js';
import { XLSX_TYPE, xlsxFile } from './xlsx.js';

const BATCH = 1_000;

function* batchesOf({ rows }: Table) {
  for (let first = 0; first < rows.length; first += BATCH) yield rows.slice(first, first + BATCH);
}

export function fileOf(table: Table, format: Format) {
  if (format === 'xlsx') return { ending: 'xlsx', type: XLSX_TYPE, content: xlsxFile(table) };
  const header = table.columns.map(({ label }) => label);
  const lines = csvFile(header, batchesOf(table), format === 'csv' ? ',' : ';');
  const content = Readable.from(lines, { objectMode: false });
  return { ending: 'csv', type: 'text/csv; charset=utf-8', content };
}
