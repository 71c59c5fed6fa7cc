/** A CSV or xlsx file as a header and rows of text, for any importer. */
import { invalid } from '../refusal.js';
import { clipped } from '../text.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { findHeader, type Knows } from './header.js';
import { columnLetter, folded, type Row } from './rows.js';
import type { CellFault, Reading, TableOptions } from './schemas.js';
import { readXlsx } from './xlsx.js';

export interface Table {
  /** A column that has none goes by its letter. */
  headers: string[];
  rows: Row[];
  reading: Reading;
  warnings: string[];
  /** Rows that have more cells than the header, whose values may have slipped. */
  faults: CellFault[];
}

type Found = Pick<Table, 'rows' | 'warnings'> & Omit<Reading, 'headerRow'>;

const HEADER_CHARACTERS = 100;

const emptyFile = () => invalid('empty_file', 'The file is empty.');
const notATable = (what: string) => invalid('not_a_table', `${what} Save it as xlsx or CSV.`);

function fromXlsx(bytes: Buffer, knows: Knows, wanted?: string): Found {
  const all = readXlsx(bytes);
  const known = ({ rows }: { rows: Row[] }) => findHeader(rows, knows)?.known ?? 0;
  const chosen = wanted
    ? all.find(({ name }) => name === wanted)
    : all.toSorted((a, b) => known(b) - known(a))[0];
  if (wanted && !chosen) {
    throw invalid('unknown_sheet', `The file has no sheet “${wanted}” with anything in it.`);
  }
  const { name = null, rows = [] } = chosen ?? {};
  const warnings = all[1] && !wanted ? [`Of the file’s sheets, only “${name}” was read.`] : [];
  const sheets = all.map((each) => each.name);
  return { rows, warnings, encoding: null, separator: null, sheet: name, sheets };
}

function fromCsv(bytes: Buffer, knows: Knows, options: TableOptions): Found {
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw notATable('This is an old xls file, or one with a password.');
  }
  if (/^(%PDF|.PNG|GIF8|\xff\xd8\xff)/.test(bytes.toString('latin1', 0, 4))) {
    throw notATable('This is a document or a picture, and no table.');
  }
  const { text, encoding, isGuess } = decodeText(bytes, options.encoding);
  if (/^\s*(<[?!a-z]|\[?\s*\{\s*")/i.test(text.slice(0, 200))) {
    throw notATable('This is HTML, XML or JSON, and no table.');
  }
  if (!/[^\s,;|"]/.test(text)) throw emptyFile();
  if (text.includes('\0')) throw notATable('The file isn’t text in that encoding.');
  const guessed = `The file isn’t UTF-8, and was read as ${encoding}. Check its accented letters.`;
  const warnings = isGuess ? [guessed] : [];
  return {
    ...readCsv(text, knows, options.separator),
    warnings,
    encoding,
    sheet: null,
    sheets: [],
  };
}

/** What is left of Markdown around a table that was pasted. */
const isFence = ({ cells }: Row) => cells.length === 1 && /^```\w*$/.test(cells[0] ?? '');

function isTotal(row?: Row): boolean {
  const [word = '', ...sums] = row?.cells.filter(Boolean) ?? [];
  const isNamed = /^((grand ?)?total[es]?|sum(me)?|gesamt):?$/i.test(word);
  return isNamed && sums.every((cell) => /^[\d\s.,:]+$/.test(cell));
}

export function readTable(bytes: Buffer, knows: Knows, options: TableOptions = {}): Table {
  const isZip = bytes.toString('hex', 0, 4) === '504b0304';
  const { rows, warnings, ...how } = isZip
    ? fromXlsx(bytes, knows, options.sheet)
    : fromCsv(bytes, knows, options);
  if (!rows.length) throw emptyFile();
  const { headerRow = findHeader(rows, knows)?.row.number ?? 1 } = options;
  const header = rows.find(({ number }) => number === headerRow);
  if (!header) throw invalid('no_header', `Row ${headerRow} is empty, so it can’t be the header.`);
  // Files that were joined, or made for print, have their header more than once.
  const names = header.cells.map(folded);
  const isHeader = ({ cells }: Row) =>
    cells.length > 1 &&
    cells.length === header.cells.length &&
    cells.every((cell, at) => folded(cell) === names[at]);
  const below = rows.filter((row) => row.number > headerRow && !isHeader(row) && !isFence(row));
  if (below[1] && isTotal(below.at(-1))) {
    warnings.push(`Row ${below.pop()?.number} is a total, and is left out.`);
  }
  const widest = Math.max(header.cells.length, ...below.map(({ cells }) => cells.length));
  const width = isZip ? widest : header.cells.length;
  const message = `There are more cells than the header has. Put text with a ${how.separator} in it between quotation marks, or name this column.`;
  return {
    headers: Array.from({ length: width }, (_, at) =>
      clipped(header.cells[at] || columnLetter(at), HEADER_CHARACTERS),
    ),
    ...{ rows: below, reading: { ...how, headerRow }, warnings },
    faults: below
      .filter(({ cells }) => cells.length > width)
      .map(({ number, cells }) => ({
        row: number,
        column: columnLetter(cells.length - 1),
        message,
      })),
  };
}

export const faultInWords = ({ row, column, message }: CellFault) =>
  `Row ${row}, column “${column}”: ${message}`;
