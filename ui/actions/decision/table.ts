import { computed } from 'vue';
import { answer, api, fileBody } from '../../api/client';
import { t } from '../../locales/i18n';
import type { Table } from './write-dmn';

export type Side = 'inputs' | 'outputs';

/** Each value is a hit policy, and perhaps an aggregation. */
export const POLICIES = computed(() =>
  Object.entries({
    UNIQUE: t('decisions.onlyOneMayMatch'),
    FIRST: t('decisions.theFirstCountsFirst'),
    PRIORITY: t('decisions.highestPriorityCountsPriority'),
    ANY: t('decisions.theyMustAgreeAny'),
    COLLECT: t('decisions.listAllCollect'),
    'RULE ORDER': t('decisions.listAllOrderRule'),
    'OUTPUT ORDER': t('decisions.listAllPriorityOutput'),
    'COLLECT:SUM': t('decisions.addThemUpSum'),
    'COLLECT:MIN': t('decisions.takeTheSmallestMinimum'),
    'COLLECT:MAX': t('decisions.takeTheLargestMaximum'),
    'COLLECT:COUNT': t('decisions.countThemCount'),
  }).map(([value, label]) => ({ value, label })),
);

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
    ...{
      id: 'decision',
      name: name || t('decisions.decision'),
      hitPolicy: 'FIRST',
      aggregation: null,
    },
    ...{ inputs: [], outputs: [], rules: [] },
  };
  addColumn(table, 'inputs');
  addColumn(table, 'outputs');
  addRule(table);
  return table;
}
