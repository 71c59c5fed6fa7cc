/** How a list's answer becomes cells. */
import { nameInWords, valueInWords } from '../audit/words.js';
import type { Holder } from '../custom-fields/kinds.js';
import type { Cell } from './csv.js';
import type { CellType } from './table.js';

export interface Column {
  label: string;
  /** Into a row, such as `task.name`. Through a list, it gives all that it finds. */
  path: string;
  type: CellType;
  write(value: unknown, clock: (instant: string) => string): Cell;
  /** It is left out if no row has it, as the API leaves out what the caller may not see. */
  isOptional?: boolean;
  /** Its cells are Espalier's own words, and follow the language. */
  isWorded?: boolean;
}

export interface ListExport {
  /** The GET route that answers with the list. An export holds nothing that it doesn't. */
  route: string;
  columns: Column[];
  /** Makes the rows of one page, where they aren't simply its `items`. */
  rows?(answer: never): object[];
  /** Adds the custom fields of what the rows' `id` stands for. */
  holder?: Holder;
  /** Parameters that are always given to the route. */
  asks?: Record<string, string>;
}

const of =
  <T>(type: CellType, write: (value: T, clock: (instant: string) => string) => Cell) =>
  (label: string, path: string): Column => ({ label, path, type, write: write as Column['write'] });

/** A spreadsheet keeps 15 digits of a number, so a longer amount stays text. */
export const amountCell = (amount: string | number | null): Cell =>
  amount && Math.abs(Number(amount)) < 1e13 ? Number(amount) : amount;

export const text = of('text', valueInWords);
export const word = (label: string, path: string): Column => ({
  ...of('text', nameInWords)(label, path),
  isWorded: true,
});
export const number = of<number>('number', (value) => value);
export const amount = of('amount', amountCell);
export const hours = of<number>('number', (minutes) => Math.round(minutes / 0.6) / 100);
export const day = of<string>('day', (value) => value);
/** The days of an event that lasts all day have no zone, and stay as they are. */
export const time = of<string>('time', (at, clock) => (at.includes('T') ? clock(at) : at));
export const optional = (column: Column): Column => ({ ...column, isOptional: true });

function valueAt(value: unknown, keys: string[]): unknown {
  const [key, ...rest] = keys;
  if (key === undefined || value === null || value === undefined) return value;
  if (!Array.isArray(value)) return valueAt((value as Record<string, unknown>)[key], rest);
  return value.map((each) => valueAt(each, keys)).filter(Boolean);
}

/** Gives an instant as it reads on the clocks of a zone. */
export function clockOf(timeZone: string): (instant: string) => string {
  const format = new Intl.DateTimeFormat('sv-SE', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  return (instant) => format.format(new Date(instant));
}

export function cellOf(
  row: object,
  column: Column,
  clock: (instant: string) => string,
  inLanguage: (word: string) => string,
): Cell {
  const value = valueAt(row, column.path.split('.'));
  const cell = value === null || value === undefined ? null : column.write(value, clock);
  if (cell && (column.isWorded || typeof value === 'boolean')) return inLanguage(String(cell));
  return cell === '' ? null : cell;
}
