import { answer, api, fileBody } from '../../api/client';
import type { Table } from './write-dmn';

export type Side = 'inputs' | 'outputs';

/** Each value is a hit policy, and perhaps an aggregation. */
export const POLICIES = Object.entries({
  UNIQUE: 'Only one may match (unique)',
  FIRST: 'The first counts (first)',
  PRIORITY: 'The highest priority counts (priority)',
  ANY: 'They must agree (any)',
  COLLECT: 'List all (collect)',
  'RULE ORDER': 'List all in order (rule order)',
  'OUTPUT ORDER': 'List all by priority (output order)',
  'COLLECT:SUM': 'Add them up (sum)',
  'COLLECT:MIN': 'Take the smallest (minimum)',
  'COLLECT:MAX': 'Take the largest (maximum)',
  'COLLECT:COUNT': 'Count them (count)',
}).map(([value, label]) => ({ value, label }));

export const tablesIn = async (file: Blob | string) =>
  (await answer(api.POST('/decision-tables/read', fileBody(file)))).items;

export function addRule({ inputs, outputs, rules }: Table): void {
  rules.push({ when: inputs.map(() => ''), then: outputs.map(() => ''), note: '' });
}

const cellsOf = (rule: Table['rules'][number], side: Side) =>
  side === 'inputs' ? rule.when : rule.then;

export function addColumn(table: Table, side: Side): void {
  if (side === 'inputs') table.inputs.push({ label: '', expression: '' });
  else table.outputs.push({ name: '', ranking: '', otherwise: '' });
  for (const rule of table.rules) cellsOf(rule, side).push('');
}

export function removeColumn(table: Table, side: Side, at: number): void {
  table[side].splice(at, 1);
  for (const rule of table.rules) cellsOf(rule, side).splice(at, 1);
}

export function blankTable(name: string): Table {
  const table: Table = {
    ...{ id: 'decision', name: name || 'Decision', hitPolicy: 'FIRST', aggregation: null },
    ...{ inputs: [], outputs: [], rules: [] },
  };
  addColumn(table, 'inputs');
  addColumn(table, 'outputs');
  addRule(table);
  return table;
}
