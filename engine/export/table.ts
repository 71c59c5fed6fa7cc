/** A list as rows of typed cells, which each format writes in its own way. */
import type { Cell } from './csv.js';

/** A `day` is written `2027-03-01`, and a `time` is `2027-03-01 14:05:00` on the reader's clock. */
export type CellType = 'text' | 'number' | 'amount' | 'day' | 'time';

export interface Table {
  name: string;
  columns: { label: string; type: CellType }[];
  rows: Cell[][];
}
