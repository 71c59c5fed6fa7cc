import { isDeepStrictEqual } from 'node:util';
import type { Evaluator } from '../evaluator.js';
import { ActionFailure } from '../outcome.js';
import { passes } from './cells.js';
import { type DecisionTable, isRanked, matchesAll } from './table.js';

/** A value for each output column. */
type Row = unknown[];
type Hit = { number: number; row: Row };

async function rowOf(cells: string[], evaluator: Evaluator): Promise<Row> {
  const row: Row = [];
  for (const cell of cells) row.push(matchesAll(cell) ? null : await evaluator.feel(cell));
  return row;
}

async function hitsOf(table: DecisionTable, evaluator: Evaluator): Promise<Hit[]> {
  const values = await rowOf(
    table.inputs.map(({ expression }) => expression),
    evaluator,
  );
  const matches = async (cells: string[]) => {
    for (const [column, cell] of cells.entries()) {
      if (matchesAll(cell)) continue;
      await evaluator.pace();
      if (!passes(values[column], cell, evaluator.facts)) return false;
    }
    return true;
  };
  const hits: Hit[] = [];
  for (const [index, { when, then }] of table.rules.entries()) {
    if (!(await matches(when))) continue;
    hits.push({ number: index + 1, row: await rowOf(then, evaluator) });
    if (table.hitPolicy === 'FIRST') break;
  }
  return hits;
}

/** By the first column that lists its values, then the next. A value not listed comes last. */
async function byPriority(rows: Row[], table: DecisionTable, evaluator: Evaluator): Promise<Row[]> {
  const rankings = await rowOf(
    table.outputs.map(({ ranking }) => `[${ranking}]`),
    evaluator,
  );
  const rank = (row: Row, column: number) => {
    const listed = [rankings[column]].flat();
    return (
      listed.findIndex((value) => isDeepStrictEqual(value, row[column])) + 1 || listed.length + 1
    );
  };
  return rows.toSorted(
    (a, b) => a.map((_, column) => rank(a, column) - rank(b, column)).find(Boolean) ?? 0,
  );
}

function aggregate({ name, aggregation }: DecisionTable, all: unknown[]): unknown {
  const values = all.filter((value) => value !== null);
  if (aggregation === 'COUNT') return values.length;
  if (!values.length) return null;
  if (values.every((value) => typeof value === 'number')) {
    if (aggregation === 'SUM') return Number(values.reduce((a, b) => a + b).toPrecision(15));
    return (aggregation === 'MIN' ? Math.min : Math.max)(...values);
  }
  if (aggregation !== 'SUM' && values.every((value) => typeof value === 'string')) {
    return values.toSorted().at(aggregation === 'MIN' ? 0 : -1);
  }
  throw new ActionFailure('bad_input', `“${name}” gives values that are not all numbers.`);
}

/** One row, or a list of them where the hit policy takes several rules. */
export async function decide(
  table: DecisionTable,
  evaluator: Evaluator,
): Promise<{ row: Row } | { rows: Row[] }> {
  const { hitPolicy, outputs } = table;
  const hits = await hitsOf(table, evaluator);
  const [first] = hits;
  const rival = hits.find(
    (hit) =>
      hit !== first &&
      (hitPolicy === 'UNIQUE' || (hitPolicy === 'ANY' && !isDeepStrictEqual(hit.row, first?.row))),
  );
  if (rival) {
    const rule = hitPolicy === 'ANY' ? 'they must agree' : 'only one may';
    const message = `Rules ${first?.number} and ${rival.number} of “${table.name}” both match, and ${rule}.`;
    throw new ActionFailure('decision_ambiguous', message);
  }
  let rows = hits.map(({ row }) => row);
  const defaults = outputs.map(({ otherwise }) => otherwise);
  if (!first && defaults.some(Boolean) && table.aggregation !== 'COUNT')
    rows = [await rowOf(defaults, evaluator)];
  if (isRanked(table)) rows = await byPriority(rows, table, evaluator);
  if (table.aggregation)
    return {
      row: [
        aggregate(
          table,
          rows.map(([value]) => value),
        ),
      ],
    };
  if (hitPolicy === 'COLLECT' || hitPolicy.endsWith('ORDER')) return { rows };
  return { row: rows[0] ?? outputs.map(() => null) };
}
