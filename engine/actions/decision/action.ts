import { shortened } from '../../definitions/dialects/foreign.js';
import { Unreadable } from '../../definitions/findings.js';
import { type Inputs, type Kind, nameFaults } from '../kind.js';
import { readDmn } from './dmn.js';
import { decide } from './evaluate.js';
import { doubtsOfTable, faultsOfTable } from './faults.js';
import type { DecisionTable } from './table.js';

function tableOf({ table: dmn = '', decision: wanted }: Inputs): DecisionTable {
  const tables = readDmn(dmn);
  const [table, ...others] = tables.filter(
    ({ id, name }) => !wanted || [id, name].includes(wanted),
  );
  if (table && !others.length) return table;
  const ids = shortened(tables.map(({ id }) => id).join(', '));
  throw new Unreadable('no_table', `Its “decision” must name one of ${ids}.`);
}

const namesSet = ({ result }: Inputs, { outputs }: DecisionTable) =>
  result ? [result] : outputs.map(({ name }) => name);

export const decision: Kind = {
  takes: /^(table|decision|result)$/,
  needs: ['table'],
  verbatim: ['table', 'decision', 'result'],
  sets: (inputs) => namesSet(inputs, tableOf(inputs)),
  faultsOf(inputs) {
    try {
      const table = tableOf(inputs);
      const faults = faultsOfTable(table);
      return faults.length ? faults : nameFaults(namesSet(inputs, table));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return [`has a table that can’t be used. ${error.message}`];
    }
  },
  doubtsOf: (inputs) => doubtsOfTable(tableOf(inputs)),
  async perform(inputs, evaluator) {
    const table = tableOf(inputs);
    const found = await decide(table, evaluator);
    const names = table.outputs.map(({ name }) => name);
    const named = (row: unknown[]) => Object.fromEntries(names.map((name, at) => [name, row[at]]));
    if (!inputs.result) {
      const row =
        'row' in found ? found.row : names.map((_, at) => found.rows.map((each) => each[at]));
      return { variables: named(row) };
    }
    const whole = (row: unknown[]) => (names.length > 1 ? named(row) : row[0]);
    return {
      variables: { [inputs.result]: 'row' in found ? whole(found.row) : found.rows.map(whole) },
    };
  },
};
