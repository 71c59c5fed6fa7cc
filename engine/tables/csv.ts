import { CsvError, parse } from 'csv-parse/sync';
import { LIMITS } from '../limits.js';
import { invalid, type Refusal } from '../refusal.js';
import { type Separator, SEPARATORS } from './choices.js';
import { findHeader, type Knows, TOP_ROWS } from './header.js';
import { type Row, rowAdder, tidied, tooLarge } from './rows.js';

const NAMES = Object.keys(SEPARATORS) as Separator[];
const SAMPLE_CHARACTERS = 200_000;

/** Adds to `rows`, which keeps what came before a fault. */
function parseInto(rows: Row[], text: string, separator: Separator, most = Infinity): void {
  const add = rowAdder();
  let records = 0;
  const delimiter = SEPARATORS[separator];
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      ...{ relax_quotes: true, relax_column_count: true, skip_empty_lines: true },
      ...(most < Infinity && { to: most }),
      ltrim: delimiter !== '\t',
      on_record(cells: string[], { empty_lines }) {
        if (++records > LIMITS.tableRows) throw tooLarge(LIMITS.tableRows, 'rows');
        add(rows, records + empty_lines, cells.map(tidied));
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = records + Number(error.empty_lines) + 1;
    throw invalid(
      'malformed_csv',
      `Row ${row} has a quotation mark that isn’t closed. The file may have been cut off.`,
    );
  }
}

/** The one that shows the most known names, and then the most rows that fit the header. */
function findSeparator(text: string, knows: Knows): Separator {
  const scored = NAMES.map((name) => {
    const rows: Row[] = [];
    try {
      parseInto(rows, text.slice(0, SAMPLE_CHARACTERS), name, 10 * TOP_ROWS);
    } catch (error) {
      if (!rows.length && (error as Refusal).data?.code === 'table_too_large') throw error;
      // The rows before the fault will do. If this is the separator, the whole reading reports it.
    }
    const header = findHeader(rows, knows);
    const width = header?.row.cells.length ?? 0;
    const below = rows.filter((row) => row.number > (header?.row.number ?? 0));
    const fitting = below.filter(({ cells }) => cells.length <= width).length;
    return { name, known: header?.known ?? 0, width, fitting };
  });
  scored.sort((a, b) => b.known - a.known || b.width - a.width || b.fitting - a.fitting);
  return scored[0]?.name ?? 'comma';
}

export function readCsv(whole: string, knows: Knows, given?: Separator) {
  // Excel takes this line as a hint, and doesn't count it as a row.
  const [hint = '', mark] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  // DOS programs end a file with Ctrl-Z.
  const text = whole.slice(hint.length, whole.endsWith('\x1a') ? -1 : undefined);
  const separator =
    given ?? NAMES.find((name) => SEPARATORS[name] === mark) ?? findSeparator(text, knows);
  const rows: Row[] = [];
  parseInto(rows, text, separator);
  return { rows, separator };
}
