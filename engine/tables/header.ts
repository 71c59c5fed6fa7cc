import type { Row } from './rows.js';

/** Whether an importer knows a column of this name. */
export type Knows = (header: string) => boolean;

/** A header is looked for among so many rows that aren't empty. */
export const TOP_ROWS = 30;

const filled = (row: Row) => row.cells.filter(Boolean).length;

/** The row with the most known names or, if none stands out, the first of the fullest. */
export function findHeader(rows: Row[], knows: Knows): { row: Row; known: number } | undefined {
  const top = rows.slice(0, TOP_ROWS).map((row) => ({
    row,
    known: row.cells.filter((cell) => cell.length < 100 && knows(cell)).length,
  }));
  const [best] = top.toSorted((a, b) => b.known - a.known);
  if (!best || best.known > 1) return best;
  // One known word may as well be a title above the header, or a value below it.
  const widths = top.map(({ row }) => filled(row));
  const least = Math.min(Math.max(...widths), Math.max(2, Math.max(...widths) / 2));
  const first = top.find(({ row }) => filled(row) >= least);
  const isOneColumn = widths.filter((width) => width > 1).length < widths.length / 2;
  return best.known && (isOneColumn || least === 1) && filled(best.row) === 1 ? best : first;
}
