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

function analyse(feel: string, isMarked: boolean, isTest = true): Condition | null {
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
  const variables = [...groupBy(free, textOf)].map(([name, uses]) => ({
    name,
    type: strongest(uses.map(typeOf)),
  }));
  return { feel, variables };
}

function read(feel: string | null, isMarked: boolean, isTest: boolean): Condition | null {
  try {
    return feel ? withinTimeLimit(() => analyse(feel, isMarked, isTest)) : null;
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
  // Tools write their default language, or none, whatever is typed; the text itself shows more.
  if (/^\s*[$#]\{/.test(text)) return read(conditionFromJuel(text.trim()), true, true);
  if (text.includes('bpmn:getDataObject')) return read(conditionFromXPath(text), true, true);
  const isMarked = /feel/i.test(language) || text.trimStart().startsWith('=');
  return language && !isMarked ? null : read(unmarked(text), isMarked, true);
}

/** A value of any type: FEEL, with or without a leading `=`, or JUEL. Null if it can't be read. */
export function readExpression(text: string): Condition | null {
  const isJuel = hasJuel(text) && !text.trimStart().startsWith('=');
  return (
    read(unmarked(text), true, false) ??
    (isJuel ? read(valueFromJuel(text.trim()), true, false) : null)
  );
}
