import type { Api } from '../api/types';
import { editable, fromTyped, toTyped } from '../common/variables';
import { t } from '../locales/i18n';

type Type = Api['Variable']['type'];

export interface VariableRow {
  name: string;
  type: Type;
  text: string;
}

function typeOf(value: unknown): Type {
  if (Array.isArray(value)) return 'list';
  if (typeof value === 'number') return 'number';
  return typeof value === 'boolean' ? 'boolean' : 'text';
}

const MOST_PARTS = 60;

type Path = string[];

/** Its plain parts, each with the way to it. A list of plain values is one part. */
function partsOf(value: unknown, path: Path = []): [Path, unknown][] {
  const isPlain = editable([{ name: '', type: typeOf(value), value }]).length > 0;
  if (isPlain) return [[path, value]];
  return Object.entries(value as object).flatMap(([key, each]) => partsOf(each, [...path, key]));
}

function rowFor([path, value]: [Path, unknown]): VariableRow {
  const variable = { name: '', type: typeOf(value), value };
  const name =
    path.map((key) => (/^\d+$/.test(key) ? Number(key) + 1 : key)).join(' › ') || t('common.value');
  return { name, type: variable.type, text: toTyped([variable]).get('') ?? '' };
}

/** A row for each plain part; none for a value with too many. */
export function rowsOf(value: unknown): VariableRow[] {
  const parts = partsOf(value);
  return parts.length > MOST_PARTS ? [] : parts.map(rowFor);
}

/** The value with those of its rows that were changed put in. The rest stays exactly as it was. */
export function withRows(value: unknown, rows: VariableRow[]): unknown {
  const put = (into: unknown, [key, ...rest]: Path, part: unknown): unknown => {
    if (key === undefined) return part;
    const entries = Object.entries(into as object).map(([name, each]) => [
      name,
      name === key ? put(each, rest, part) : each,
    ]);
    return Array.isArray(into) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
  };
  return partsOf(value).reduce((whole, part, index) => {
    const [was, row] = [rowFor(part), rows[index]];
    if (!row || (row.text === was.text && row.type === was.type)) return whole;
    return put(whole, part[0], Object.values(valuesOf([row]))[0]);
  }, value);
}

export function valuesOf(rows: VariableRow[]): Record<string, unknown> {
  const filled = rows.filter(({ name, text }) => name.trim() || text);
  if (filled.some(({ name }) => !name.trim())) throw new Error(t('instances.giveEachVariableName'));
  return Object.fromEntries(
    filled.map(({ name, type, text }) => {
      const empty = type === 'list' ? [] : null;
      return [
        name.trim(),
        fromTyped([{ name: 'value', type }], new Map([['value', text]])).value ?? empty,
      ];
    }),
  );
}

export function inWords(value: unknown): string {
  if (value === null || value === '') return '–';
  if (typeof value === 'boolean') return value ? t('common.yes') : t('common.no');
  if (Array.isArray(value)) return value.map(inWords).join(', ') || t('instances.anEmptyList');
  if (typeof value !== 'object') return String(value);
  return `(${Object.entries(value)
    .map(([name, each]) => `${name}: ${inWords(each)}`)
    .join('; ')})`;
}
