/** The markers that make an activity run more than once. */
import { LIMITS } from '../../limits.js';
import type { MultiInstance, Variable } from '../../process/model.js';
import { attribute, childrenOf, flag, setting } from '../bpmn.js';
import type { Condition } from './condition.js';
import type { Reading } from './reading.js';

/** What Espalier itself supplies inside such an activity. */
export const COUNTERS = [
  'loopCounter',
  'nrOfInstances',
  'nrOfCompletedInstances',
  'nrOfActiveInstances',
  'numberOfInstances',
  'numberOfCompletedInstances',
];

export interface Loop {
  /** Null where a person decides. */
  condition: Condition | null;
  maximum: number;
  testsBefore: boolean;
}

export function readMultiInstance(reading: Reading): MultiInstance | undefined {
  const [marker] = childrenOf(reading.element, 'multiInstanceLoopCharacteristics');
  if (!marker) return undefined;
  const [cardinality] = childrenOf(marker, 'loopCardinality');
  const [completion] = childrenOf(marker, 'completionCondition');
  const read = (text = '', what: string, type: Variable['type']) =>
    reading.expression(text, what, type);
  const [list, count] = [setting(marker, 'collection'), cardinality?.text.trim()];
  const items = list ? read(list, 'list', 'list') : read(count, 'number of times', 'number');
  if (!list && !count) {
    reading.warning('no_items', `${reading.label} names no list and no number, so it runs once.`);
  }
  const enough = reading.condition(completion);
  const until = enough?.feel;
  if (completion?.text.trim() && !until) {
    const message = `The completion condition of ${reading.label} can’t be read as FEEL, so every item runs.`;
    reading.warning('unreadable_condition', message);
  }
  // These are worked out as an item ends, so it is the item that is asked for their variables.
  const asked = reading.variables.length;
  const name = setting(marker, 'results');
  const value = name && read(setting(marker, 'result') || 'null', 'result', 'text');
  reading.ofItems.push(...reading.variables.splice(asked), ...(enough?.variables ?? []));
  return {
    isSequential: flag(marker, 'isSequential'),
    items: items ?? '1',
    item: setting(marker, 'item') || 'item',
    reads: reading.ofItems.map((variable) => variable.name),
    ...(until && { until }),
    ...(value && { results: { name, value } }),
  };
}

export function readLoop(reading: Reading): Loop | undefined {
  const [marker] = childrenOf(reading.element, 'standardLoopCharacteristics');
  if (!marker) return undefined;
  const [expression] = childrenOf(marker, 'loopCondition');
  const condition = reading.condition(expression);
  if (expression?.text.trim() && !condition) {
    const message = `The loop condition of ${reading.label} can’t be read as FEEL, so a person chooses whether to repeat it.`;
    reading.warning('unreadable_condition', message);
  }
  const text = attribute(marker, 'loopMaximum');
  if (text && (!/^\d+$/.test(text) || Number(text) > LIMITS.loopTurns)) {
    const message = `${reading.label} may run at most “${text}” times. Write a number up to ${LIMITS.loopTurns}.`;
    reading.problem('bad_attribute', message);
  }
  // Some tools write 0 for “no maximum”.
  const maximum = Number(text) || LIMITS.loopTurns;
  return { condition, maximum, testsBefore: flag(marker, 'testBefore') };
}
