import { attribute, idOf, nameOf } from '../../definitions/bpmn.js';
import { shortened, within } from '../../definitions/dialects/foreign.js';
import { valueFromJuel } from '../../definitions/dialects/juel/to-feel.js';
import { Unreadable } from '../../definitions/findings.js';
import { parseXml, type XmlElement } from '../../definitions/xml/parse.js';
import { LIMITS } from '../../limits.js';
import { AGGREGATIONS, type DecisionTable, HIT_POLICIES } from './table.js';

const DMN = /^https?:\/\/www\.omg\.org\/spec\/DMN\//;
const CELLS = 10 * LIMITS.decisionRules;

function textOf(element: XmlElement | undefined): string {
  const text = within(element, 'text')[0]?.text.replace(/\r\n?/g, '\n').trim() ?? '';
  return /^[$#]\{/.test(text) ? (valueFromJuel(text) ?? text) : text;
}

const textIn = (element: XmlElement, name: string) => textOf(within(element, name)[0]);

/** Flowable writes `== "a"`, and Camunda 7 calls the column's value `cellInput`. */
const cellOf = (entry: XmlElement) =>
  textOf(entry)
    .replace(/^==\s*/, '')
    .replace(/"(?:[^"\\]|\\.)*"?|\bcellInput\b/g, (found) => (found[0] === '"' ? found : '?'));

function readTable(decision: XmlElement, table: XmlElement): DecisionTable {
  const name = nameOf(decision) || idOf(decision);
  const refusal = (code: string, why: string) =>
    new Unreadable(code, `The decision “${name}” ${why}.`);
  const policy = attribute(table, 'hitPolicy').toUpperCase().replace('_', ' ') || 'UNIQUE';
  const hitPolicy = HIT_POLICIES.find((each) => each === policy);
  if (!hitPolicy) throw refusal('bad_dmn', `has the unknown hit policy “${shortened(policy)}”`);
  const operator = hitPolicy === 'COLLECT' ? attribute(table, 'aggregation').toUpperCase() : '';
  const aggregation = AGGREGATIONS.find((each) => each === operator) ?? null;
  if (!aggregation && operator && operator !== 'LIST') {
    throw refusal('bad_dmn', `has the unknown aggregation “${shortened(operator)}”`);
  }

  const [inputs, outputs, rules] = [
    within(table, 'input'),
    within(table, 'output'),
    within(table, 'rule'),
  ];
  if (
    rules.length > LIMITS.decisionRules ||
    Math.max(1, rules.length) * (inputs.length + outputs.length) > CELLS
  ) {
    throw refusal('too_large', `has more than ${LIMITS.decisionRules} rules or ${CELLS} cells`);
  }
  const variable = within(decision, 'variable').map(nameOf)[0] || name;
  return {
    id: idOf(decision),
    name,
    hitPolicy,
    aggregation,
    inputs: inputs.map((input) => ({
      label: attribute(input, 'label'),
      expression: textIn(input, 'inputExpression'),
    })),
    outputs: outputs.map((output) => ({
      name: nameOf(output) || (outputs.length === 1 ? variable : ''),
      ranking: textIn(output, 'outputValues'),
      otherwise: textIn(output, 'defaultOutputEntry'),
    })),
    rules: rules.map((rule, index) => {
      const [when, then] = [
        within(rule, 'inputEntry').map(cellOf),
        within(rule, 'outputEntry').map(textOf),
      ];
      if (when.length !== inputs.length || then.length !== outputs.length) {
        throw refusal(
          'bad_dmn',
          `has a rule, number ${index + 1}, without one cell for each column`,
        );
      }
      const note = within(rule, 'description')[0]?.text.trim() || textIn(rule, 'annotationEntry');
      return { when, then, note };
    }),
  };
}

/** The decision tables in DMN of any version. Throws an Unreadable if there are none. */
export function readDmn(text: string): DecisionTable[] {
  const root = text.startsWith('<') ? parseXml(text) : undefined;
  if (root?.name !== 'definitions' || !DMN.test(root.namespace)) {
    const what = text ? 'This is not DMN' : 'The file is empty';
    throw new Unreadable('not_dmn', `${what}. Send a .dmn file, as modellers export it.`);
  }
  const tables = within(root, 'decision').flatMap((decision) =>
    within(decision, 'decisionTable').map((table) => readTable(decision, table)),
  );
  if (!tables.length)
    throw new Unreadable('no_table', 'No decision in the file is a decision table.');
  return tables;
}
