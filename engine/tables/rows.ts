import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import { storableText } from '../text.js';

/** A row that isn't empty, without the empty cells at its end. */
export interface Row {
  /** As a spreadsheet counts them, from 1. */
  number: number;
  cells: string[];
}

/** A for the first. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

/** The same for any letter case, accents, spacing and punctuation. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]/gu, '');

export const tooLarge = (limit: number, things: string) =>
  invalid(
    'table_too_large',
    `The file has more than ${limit.toLocaleString('en')} ${things}. Split it, or remove some.`,
  );

/** Exporters put an apostrophe before what a spreadsheet would take for a formula. */
export const tidied = (cell: string): string =>
  storableText(cell)
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\r\n?/g, '\n')
    .trim()
    .replace(/^'(?=[=+@-])/, '')
    .normalize();

/** Gives a function that adds a row to a list, within the limits of one file. */
export function rowAdder() {
  let [cellCount, characters] = [0, 0];
  return (rows: Row[], number: number, given: string[]): void => {
    const width = given.findLastIndex(Boolean) + 1;
    if (!width) return;
    if (width > LIMITS.tableColumns) throw tooLarge(LIMITS.tableColumns, 'columns');
    if ((cellCount += width) > LIMITS.tableCells) throw tooLarge(LIMITS.tableCells, 'cells');
    if (rows.length >= LIMITS.tableRows) throw tooLarge(LIMITS.tableRows, 'rows');
    const cells = Array<string>(width).fill('');
    // It passes over the gaps that a sheet leaves.
    given.forEach((cell, at) => cell && (characters += (cells[at] = cell).length));
    // A workbook stores a text once, however many cells have it.
    if (characters > LIMITS.xlsxExpandedBytes)
      throw tooLarge(LIMITS.xlsxExpandedBytes, 'characters');
    rows.push({ number, cells });
  };
}
