/** One language's labels as a table: tab-separated on the way out, and any table on the way in. */
import { tsvLine } from '../export/csv.js';
import { LIMITS } from '../limits.js';
import { invalid } from '../refusal.js';
import { readTable } from '../tables/read.js';
import { folded } from '../tables/rows.js';
import type { TableOptions } from '../tables/schemas.js';
import { clipped } from '../text.js';
import { type Catalogue, type Changes, shippedText } from './catalogue.js';
import type { Label, LabelImport, Language } from './schemas.js';
import { faultOf } from './syntax.js';

const [MOST_FAULTS, NAMED_KEYS] = [100, 5];
const KEYS = ['key', 'chiave', 'id'];
const TEXTS = ['label', 'text', 'translation', 'etichetta', 'testo', 'traduzione'];
const WITH_CODE = /^label\s*[(（]([a-z]{2,3})(-[\w-]+)?[)）]$/i;

/** Without the byte order mark, Excel doesn't read it as UTF-8. */
export const writeLabels = (code: string, labels: Label[]): string =>
  `\uFEFF${[
    ['Key', 'English', `Label (${code})`],
    ...labels.map(({ key, english, text }) => [key, english, text]),
  ]
    .map(tsvLine)
    .join('')}`;

/** Takes out the apostrophes that the export has put in against formulas. */
const unguarded = (cell: string) => cell.replace(/(^|[;\t\n])'(?=[ "]*[=+\-@＝＋－＠])/g, '$1');

type Named = Pick<Language, 'code' | 'name'>;

function readColumns(file: Buffer, options: TableOptions, { code, name }: Named) {
  const isKey = (header: string) => KEYS.includes(folded(header));
  const isText = (header: string) =>
    WITH_CODE.test(header) || [...TEXTS, folded(code)].includes(folded(header));
  const isNamed = (header: string) => folded(header) === folded(name);
  const knows = (header: string) =>
    isKey(header) || isText(header) || isNamed(header) || folded(header) === 'english';
  const table = readTable(file, knows, options);
  const { headers } = table;
  const keyAt = headers.findIndex(isKey);
  const textAt = headers.findIndex(headers.some(isText) ? isText : isNamed);
  if (keyAt < 0 || textAt < 0) {
    const detail = 'The file needs a column “Key” and a column “Label”, as an export has them.';
    throw invalid('no_columns', detail);
  }
  const [, other] = WITH_CODE.exec(headers[textAt] ?? '') ?? [];
  if (other && other.toLowerCase() !== code.split('-')[0]) {
    const detail = `The file’s labels are in the language “${other}”. Choose that language, or call their column “Label”.`;
    throw invalid('other_language', detail);
  }
  return { ...table, keyAt, textAt };
}

/** What the file would change. A label that it lacks, or leaves empty, stays as it is. */
export function readLabels(
  file: Buffer,
  options: TableOptions,
  catalogue: Catalogue,
  language: Named,
  present: Changes,
): LabelImport {
  const { headers, rows, warnings, faults, keyAt, textAt } = readColumns(file, options, language);
  const keys = new Map([...catalogue.keys()].map((key) => [key.toLowerCase(), key]));
  const [given, unknown] = [new Map<string, string>(), [] as string[]];
  const changes: LabelImport['changes'] = [];

  function take(key: string, after: string): string | undefined {
    if (given.has(key))
      return given.get(key) === after ? undefined : 'An earlier row gives this key another label.';
    given.set(key, after);
    const shipped = shippedText(catalogue, key, language.code);
    const before = present.get(key) ?? shipped;
    if (after === before) return undefined;
    if (after.length > LIMITS.labelCharacters)
      return `A label takes up to ${LIMITS.labelCharacters.toLocaleString('en')} characters.`;
    const fault = faultOf(after, shippedText(catalogue, key, 'en'), language.code);
    if (!fault) changes.push({ key, before, after, isReset: after === shipped });
    return fault;
  }

  for (const { number, cells } of rows) {
    const [typed = '', text = ''] = [cells[keyAt], cells[textAt]];
    if (!text || cells.length > headers.length) continue;
    const key = catalogue.has(typed) ? typed : keys.get(typed.toLowerCase());
    if (!key && typed) unknown.push(`“${clipped(typed, 60)}”`);
    const message = key ? take(key, unguarded(text)) : !typed && 'The key is missing.';
    if (message) faults.push({ row: number, column: headers[textAt] ?? '', message });
  }
  if (unknown.length) {
    const some = unknown.slice(0, NAMED_KEYS).join(', ');
    warnings.push(
      `Rows whose key Espalier doesn’t have are left out: ${unknown.length}, such as ${some}.`,
    );
  }
  const unchanged = given.size - changes.length;
  return {
    changes,
    unchanged,
    warnings,
    faults: faults.sort((a, b) => a.row - b.row).slice(0, MOST_FAULTS),
  };
}
