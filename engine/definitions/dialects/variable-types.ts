import type { parseExpression } from 'feelin';
import type { Variable } from '../../process/model.js';

export type SyntaxNode = ReturnType<typeof parseExpression>['topNode'];
type Type = Variable['type'];
type TextOf = (node: SyntaxNode) => string;

const OF_LISTS =
  /^(count|sum|mean|median|min|max|all|any|list contains|index of|sublist|append|reverse|distinct values|flatten|sort|string join)$/;
const OF_NUMBERS = /^(number|abs|floor|ceiling|decimal|modulo|sqrt|odd|even|round .*)$/;
/** Where its uses disagree, the one that asks most of a variable wins. */
const STRONGEST_FIRST: Type[] = ['list', 'number', 'boolean', 'text'];

export function nodesOf(node: SyntaxNode): SyntaxNode[] {
  const all = [node];
  for (let child = node.firstChild; child; child = child.nextSibling) all.push(...nodesOf(child));
  return all;
}

function asArgument(use: SyntaxNode, call: SyntaxNode, textOf: TextOf): Type | undefined {
  const name = call.firstChild ? textOf(call.firstChild) : '';
  if (name === 'string') return typeAt(call, textOf) ?? 'text';
  if (name === 'not') return 'boolean';
  if (OF_NUMBERS.test(name)) return 'number';
  if (/^(min|max|sum)$/.test(name) && (use.nextSibling || use.prevSibling)) return 'number';
  return OF_LISTS.test(name) && !use.prevSibling ? 'list' : 'text';
}

/** By what stands on the other side of a comparison or a sum. */
function asOperand(use: SyntaxNode, whole: SyntaxNode, textOf: TextOf): Type | undefined {
  const others = nodesOf(whole).filter((node) => node.to <= use.from || node.from >= use.to);
  const has = (name: string, text = /./) =>
    others.some((node) => node.name === name && text.test(textOf(node)));
  if (has('DateTimeLiteral') || has('FunctionInvocation', /^(now|today)\(/)) return 'text';
  if (whole.name === 'ArithmeticExpression') return has('StringLiteral') ? 'text' : 'number';
  if (has('BooleanLiteral') || has('StringLiteral', /^"(true|false)"$/)) return 'boolean';
  if (has('StringLiteral')) return 'text';
  return has('NumericLiteral') || has('CompareOp', /[<>]/) ? 'number' : undefined;
}

/** The type that its place in an expression asks of `use`, if any. */
export function typeAt(use: SyntaxNode, textOf: TextOf): Type | undefined {
  const { parent, prevSibling, nextSibling } = use;
  switch (parent?.name) {
    case 'ParenthesizedExpression':
      return typeAt(parent, textOf);
    case 'PositionalParameters':
      return parent.parent ? asArgument(use, parent.parent, textOf) : undefined;
    case 'Comparison':
    case 'ArithmeticExpression':
      return asOperand(use, parent, textOf);
    case 'Conjunction':
    case 'Disjunction':
    case 'QuantifiedExpression':
      return 'boolean';
    case 'IfExpression':
      return prevSibling?.name === 'if' ? 'boolean' : typeAt(parent, textOf);
    case 'IterationContext':
      return prevSibling || nextSibling ? 'number' : 'list';
    case 'FilterExpression':
      return prevSibling ? 'number' : 'list';
    case 'PositiveUnaryTest':
      return 'list';
    default:
      return undefined;
  }
}

export const strongest = (types: (Type | undefined)[]): Type =>
  STRONGEST_FIRST.find((type) => types.includes(type)) ?? 'text';
