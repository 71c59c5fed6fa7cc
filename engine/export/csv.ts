/** CSV for spreadsheets, in which no cell becomes a formula. */
export type Cell = string | number | null | undefined;

/** A spreadsheet may skip leading blanks, and may take the full-width signs for the plain ones. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Where the locale splits on `;` or tabs, the quotes around a cell don't hold it together. */
const FORMULA_WITHIN = /([;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

function cellOf(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = cell.replace(FORMULA_WITHIN, "$1'");
  return `"${FORMULA.test(cell) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

export const csvLine = (cells: Cell[]): string => `${cells.map(cellOf).join(',')}\r\n`;

/** Gives a batch of rows at a time, so that a long file is never held in memory. */
export async function* csvFile(
  header: string[],
  batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>,
): AsyncGenerator<string> {
  // Without the byte order mark, Excel doesn't read it as UTF-8.
  yield `\uFEFF${csvLine(header)}`;
  for await (const rows of batches) yield rows.map(csvLine).join('');
}
