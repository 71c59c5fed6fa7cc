import { evaluate, parseExpression } from 'feelin';
import { withinTimeLimit } from '../../process/feel.js';
import type { Variable } from '../../process/model.js';

export interface Condition {
  feel: string;
  variables: Variable[];
}

type SyntaxNode = ReturnType<typeof parseExpression>['topNode'];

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

function nodesOf(node: SyntaxNode): SyntaxNode[] {
  const all = [node];
  for (let child = node.firstChild; child; child = child.nextSibling) all.push(...nodesOf(child));
  return all;
}

function typeOf(variable: SyntaxNode, textOf: (node: SyntaxNode) => string): Variable['type'] {
  const { parent } = variable;
  if (parent?.name === 'ArithmeticExpression') return 'number';
  if (parent?.name === 'PositionalParameters') {
    const called = parent.parent?.firstChild;
    return called && textOf(called) === 'not' ? 'boolean' : 'text';
  }
  if (parent?.name !== 'Comparison') return 'boolean';
  const around = nodesOf(parent).map((node) => node.name);
  if (around.includes('BooleanLiteral')) return 'boolean';
  if (around.includes('StringLiteral')) return 'text';
  return around.includes('NumericLiteral') || /[<>]/.test(textOf(parent)) ? 'number' : 'text';
}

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
  const free = names.filter((node) => !isCalled(node) && !bound.has(textOf(node)));
  // FEEL allows spaces in names, so nearly any sentence parses as one.
  if (!isMarked && free.some((node) => / |^(yes|no)$/i.test(textOf(node)))) return null;
  const variables = free.map((node) => ({ name: textOf(node), type: typeOf(node, textOf) }));
  return { feel, variables };
}

/** Null for what can't be read: prose, another language, or FEEL with a mistake in it. */
export function readCondition(text: string, language: string): Condition | null {
  const saysFeel = /feel/i.test(language);
  if (language && !saysFeel) return null;
  try {
    const feel = text.replace(/^=/, '').trim();
    return withinTimeLimit(() => analyse(feel, saysFeel || text.startsWith('=')));
  } catch {
    return null;
  }
}

/** FEEL for a value of any type, with or without a leading `=`. Null if it can't be read. */
export function readExpression(text: string): Condition | null {
  try {
    return withinTimeLimit(() => analyse(text.trim().replace(/^=/, '').trim(), true, false));
  } catch {
    return null;
  }
}
