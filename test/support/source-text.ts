/** Tells text for people from other strings in TypeScript source. */
import ts from 'typescript';

const { SyntaxKind } = ts;
const bare = (node) => (ts.isParenthesizedExpression(node) ? bare(node.expression) : node);
const isJoined = (node) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.PlusToken;

export const isText = (node) =>
  ts.isStringLiteralLike(node) ||
  ts.isTemplateExpression(node) ||
  (isJoined(node) && [node.left, node.right].map(bare).some(isText));

const isChoice = (node) =>
  ts.isConditionalExpression(node) &&
  [node.whenTrue, node.whenFalse].map(bare).some((each) => isText(each) || isChoice(each));

/** A string that is compared, or that names a module, a type or a field. */
export function isCode(node) {
  const { parent } = node;
  const comparisons = [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.ExclamationEqualsEqualsToken];
  return (
    parent.moduleSpecifier === node ||
    parent.name === node ||
    parent.argumentExpression === node ||
    comparisons.includes(parent.operatorToken?.kind) ||
    [ts.isLiteralTypeNode, ts.isCaseClause, ts.isTaggedTemplateExpression].some((is) => is(parent))
  );
}

/** It has a capitalised word, or a word beside another or beside a value. */
export function isProse(form) {
  const text = form.replace(/\{\w+\}/g, '§');
  if (/^(\/|https?:|#[a-z]|\.[a-z]|var\(|\[|<[\w?!/])|^[\w§]+([-_./:][\w§*+]+)+$/.test(text))
    return false;
  if (/^[A-Z][a-z]+[A-Z]\w*$/.test(text)) return false;
  return /(^|[\s(“])[A-Z][a-z’]|[a-z§,”)A] [a-z]{2}|[a-z]{2}[,:]? [§“(\d]|[a-z]…/.test(text);
}

/** What to call a value in a message: `task.name` is `task`, and `write(day)` is `day`. */
function nameOf(node) {
  if (ts.isIdentifier(node)) {
    const camel = node.text.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    return /^[A-Z_]+$/.test(node.text) ? camel : node.text;
  }
  if (ts.isPropertyAccessExpression(node)) {
    const { text } = node.name;
    if (text === 'length' || text === 'size') return 'number';
    return text === 'name' ? nameOf(node.expression) : text;
  }
  if (ts.isCallExpression(node)) {
    const { expression } = node;
    const isMethod =
      ts.isPropertyAccessExpression(expression) && !/^[A-Z][a-z]|^JSON/.test(expression.getText());
    return nameOf(isMethod ? expression.expression : (node.arguments[0] ?? expression));
  }
  const inner = node.expression ?? node.left ?? node.whenTrue;
  return inner ? nameOf(inner) : 'value';
}

/**
 * Each whole text that an expression can give, with a placeholder for each of its `values`. Choices
 * with the same condition go together.
 */
export function formsOf(root) {
  const values = new Set();
  function expand(node, so) {
    node = bare(node);
    const literal = (state, text) => ({
      ...state,
      text: state.text + text.replace(/[{}|]/g, "{'$&'}"),
    });
    if (ts.isStringLiteralLike(node)) return [literal(so, node.text)];
    if (ts.isTemplateExpression(node)) {
      return node.templateSpans.reduce(
        (states, span) =>
          states
            .flatMap((state) => expand(span.expression, state))
            .map((state) => literal(state, span.literal.text)),
        [literal(so, node.head.text)],
      );
    }
    if (isText(node)) return expand(node.left, so).flatMap((state) => expand(node.right, state));
    if (isChoice(node)) {
      const condition = node.condition.getText();
      return [true, false]
        .filter((holds) => so.known.get(condition) !== !holds)
        .flatMap((holds) =>
          expand(holds ? node.whenTrue : node.whenFalse, {
            ...so,
            known: new Map([...so.known, [condition, holds]]),
          }),
        );
    }
    values.add(node);
    const name = nameOf(node);
    const taken = so.text.split(new RegExp(`\\{${name}\\d*\\}`)).length - 1;
    return [{ ...so, text: `${so.text}{${name}${taken ? taken + 1 : ''}}` }];
  }
  const forms = expand(root, { text: '', known: new Map() }).map(({ text }) => text);
  return { forms, values: [...values] };
}
