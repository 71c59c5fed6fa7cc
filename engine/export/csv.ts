/** CSV for spreadsheets, in which no cell becomes a formula. */
export type Cell = string | number | null | undefined;

/** A spreadsheet may skip leading blanks, and may take the full-width signs for the plain ones. */
export const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Where the locale splits on `;` or tabs, the quotes around a cell don't hold it together. */
const FORMULA_WITHIN = /([;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** The same for a file with semicolons, where the locale splits on commas. */
const FORMULA_AFTER_COMMA = /,(?=[ "]*[=+\-@＝＋－＠])/g;

/** Where cells are split on semicolons, numbers have a decimal comma. */
export type Separator = ',' | ';';

function cellOf(cell: Cell, separator: Separator): string {
  if (typeof cell !== 'string')
    return String(cell ?? '').replace('.', separator === ';' ? ',' : '.');
  let text = cell.replace(FORMULA_WITHIN, "$1'");
  if (separator === ';') text = text.replace(FORMULA_AFTER_COMMA, ",'");
  return `"${FORMULA.test(cell) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

export const csvLine = (cells: Cell[], separator: Separator = ','): string =>
  `${cells.map((cell) => cellOf(cell, separator)).join(separator)}\r\n`;

/** Gives a batch of rows at a time, so that a long file is never held in memory. */
export async function* csvFile(
  header: string[],
  batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>,
  separator: Separator = ',',
): AsyncGenerator<string> {
  // Without the byte order mark, Excel doesn't read it as UTF-8.
  yield `\uFEFF${csvLine(header, separator)}`;
  for await (const rows of batches) yield rows.map((cells) => csvLine(cells, separator)).join('');
}

export const tsvLine = (cells: Cell[]): string =>
  `${cells.map((cell) => cellOf(cell, ',')).join('\t')}\r\n`;
