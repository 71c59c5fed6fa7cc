import { evaluate, parseExpression } from 'feelin';
import { groupBy } from '../../collections.js';
import { withinTimeLimit } from '../../process/feel.js';
import type { Variable } from '../../process/model.js';
import { hasJuel } from '../dialects/juel/parse.js';
import { conditionFromJuel, conditionFromXPath, valueFromJuel } from '../dialects/juel/to-feel.js';
import { nodesOf, strongest, type SyntaxNode, typeAt } from '../dialects/variable-types.js';

export interface Condition {
  feel: string;
  variables: Variable[];
}

const CAN_BE_TRUE = new Set([
  'BooleanLiteral',
  'Comparison',
  'Conjunction',
  'Disjunction',
  'FilterExpression',
  'FunctionInvocation',
  'IfExpression',
  'InstanceOfExpression',
  'ParenthesizedExpression',
  'PathExpression',
  'QuantifiedExpression',
  'VariableName',
]);

const isWithin = (node: SyntaxNode, test: (outer: SyntaxNode) => boolean): boolean =>
  test(node) || (!!node.parent && isWithin(node.parent, test));

const isFilter = (node: SyntaxNode) =>
  node.parent?.name === 'FilterExpression' && node.prevSibling?.name === '[';

interface Reading {
  /** It says that it is an expression, so it isn't prose. */
  isMarked?: boolean;
  isTest?: boolean;
  /**
   * `order.total` counts as one variable. Java code used to supply such an object; a person can be
   * asked only for its parts, and FEEL finds a variable with dots in its name too.
   */
  byPath?: boolean;
}

const wholePath = (node: SyntaxNode): SyntaxNode =>
  node.parent?.name === 'PathExpression' ? wholePath(node.parent) : node;

function analyse(feel: string, { isMarked, isTest, byPath }: Reading): Condition | null {
  const textOf = (node: SyntaxNode) => feel.slice(node.from, node.to).replace(/\s+/g, ' ');
  const [, ...nodes] = nodesOf(parseExpression(feel, {}, undefined).topNode);
  // `a == 1` parses, as a comparison with a test, and would never be true.
  const isWrong = (node: SyntaxNode) =>
    node.type.isError ||
    (node.name === 'SimplePositiveUnaryTest' && node.prevSibling?.name === 'CompareOp');
  if (nodes.some(isWrong) || !nodes[0] || (isTest && !CAN_BE_TRUE.has(nodes[0].name))) return null;

  const names = nodes.filter((node) => node.name === 'VariableName');
  const isCalled = (node: SyntaxNode) => node.parent?.name === 'FunctionInvocation';
  if (names.some((node) => isCalled(node) && evaluate(textOf(node)).value === null)) return null;

  const bound = new Set(nodes.filter((node) => node.name === 'Name').map(textOf));
  const free = names.filter(
    (node) =>
      !isCalled(node) &&
      !bound.has(textOf(node)) &&
      !isWithin(node, (outer) => outer.name === 'Type') &&
      !(textOf(node) === 'item' && isWithin(node, isFilter)),
  );
  // FEEL allows spaces in names, so nearly any sentence parses as one.
  if (!isMarked && free.some((node) => / |^(yes|no)$/i.test(textOf(node)))) return null;
  const isAll = (node: SyntaxNode) =>
    /^[\s()]*$/.test(feel.slice(0, node.from) + feel.slice(node.to));
  const typeOf = (use: SyntaxNode) => (isTest && isAll(use) ? 'boolean' : typeAt(use, textOf));
  const variables = [...groupBy(byPath ? free.map(wholePath) : free, textOf)].map(
    ([name, uses]) => ({
      name,
      type: strongest(uses.map(typeOf)),
    }),
  );
  return { feel, variables };
}

function read(feel: string | null, reading: Reading): Condition | null {
  try {
    return feel ? withinTimeLimit(() => analyse(feel, reading)) : null;
  } catch {
    return null;
  }
}

const unmarked = (text: string) => text.trim().replace(/^=/, '').trim();

/**
 * FEEL, or the FEEL for a condition in JUEL or XPath. Null for what can't be read: prose, a script,
 * or an expression with a mistake in it.
 */
export function readCondition(text: string, language: string): Condition | null {
  const foreign = { isMarked: true, isTest: true, byPath: true };
  // Tools write their default language, or none, whatever is typed; the text itself shows more.
  if (/^\s*[$#]\{/.test(text)) return read(conditionFromJuel(text.trim()), foreign);
  if (text.includes('bpmn:getDataObject')) return read(conditionFromXPath(text), foreign);
  const isMarked = /feel/i.test(language) || text.trimStart().startsWith('=');
  return language && !isMarked ? null : read(unmarked(text), { isMarked, isTest: true });
}

/** A value of any type: FEEL, with or without a leading `=`, or JUEL. Null if it can't be read. */
export function readExpression(text: string): Condition | null {
  const isJuel = hasJuel(text) && !text.trimStart().startsWith('=');
  return (
    read(unmarked(text), { isMarked: true }) ??
    (isJuel ? read(valueFromJuel(text.trim()), { isMarked: true }) : null)
  );
}
