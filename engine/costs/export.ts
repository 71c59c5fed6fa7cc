import { Readable } from 'node:stream';
import type { Actor } from '../access/rule.js';
import { amountCell } from '../export/columns.js';
import { type Cell, csvFile } from '../export/csv.js';
import type { Db } from '../store/connection.js';
import { readCosts } from './queries.js';
import type { FiguresView } from './schemas.js';

const FIGURES = ['budget', 'hours', 'work cost', 'additional costs', 'cost', 'left'];

const cellsOf = ({ budget, minutes, work, additional, cost, left }: FiguresView): Cell[] => [
  amountCell(budget),
  Math.round(minutes / 0.6) / 100,
  ...[work, additional, cost, left].map(amountCell),
];

export async function exportCosts(db: Db, actor: Actor, taskId: string): Promise<Readable> {
  const { items, currency } = await readCosts(db, actor, taskId);
  const header = [
    ...['Code', 'Task', 'Level', 'Currency'],
    ...['Branch', 'Own'].flatMap((whose) => FIGURES.map((figure) => `${whose} ${figure}`)),
  ];
  const rows = items.map(({ code, name, depth, total, own }) => [
    ...[code, name, depth, currency],
    ...[total, own].flatMap(cellsOf),
  ]);
  return Readable.from(csvFile(header, [rows]));
}
