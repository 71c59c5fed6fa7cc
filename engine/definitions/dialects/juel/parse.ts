/** The syntax of JUEL, the expression language of Camunda 7, Flowable and jBPM. */

export type Juel =
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'name'; name: string }
  | { kind: 'member'; of: Juel; key: Juel }
  /** A method, or a function where `of` is null. */
  | { kind: 'call'; of: Juel | null; name: string; args: Juel[] }
  | { kind: 'unary'; operator: string; of: Juel }
  | { kind: 'binary'; operator: string; left: Juel; right: Juel }
  | { kind: 'choice'; test: Juel; yes: Juel; no: Juel };

/** It isn't JUEL, or it means something that FEEL can't say. */
export class Untranslatable extends Error {}

const TOKEN =
  /\s*(?:(\d+(?:\.\d*)?(?:e[+-]?\d+)?|\.\d+)|('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|((?:bpmn|vars?|variables):\w+(?=\s*\()|[\p{L}_][\p{L}\p{N}_]*|&&|\|\||[=!<>]=|\S))/isuy;

const SPELLINGS = new Map(
  Object.entries({
    ...{ or: '||', and: '&&', not: '!', div: '/', mod: '%' },
    ...{ eq: '==', ne: '!=', lt: '<', gt: '>', le: '<=', ge: '>=' },
    // XPath, which BPMN files fall back on, differs from JUEL in little else.
    '=': '==',
  }),
);
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));
/** The loosest first. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];

class Parser {
  private token: { literal?: string | number; text?: string } = {};
  /** The offset just past the current token. */
  position: number;

  constructor(
    private readonly source: string,
    from: number,
  ) {
    this.position = from;
    this.advance();
  }

  /** An expression that `closer` follows; with none, the end of the text does. */
  whole(closer?: string): Juel {
    const expression = this.choice();
    if (this.token.text !== closer || 'literal' in this.token) throw new Untranslatable();
    return expression;
  }

  private advance(): void {
    TOKEN.lastIndex = this.position;
    const [all = '', number, quoted, text] = TOKEN.exec(this.source) ?? [];
    this.position += all.length;
    if (number) this.token = { literal: Number(number) };
    else if (quoted) this.token = { literal: quoted.slice(1, -1).replace(/\\(['"\\])/g, '$1') };
    else this.token = { text };
  }

  private take(...wanted: string[]): string | undefined {
    const { text = '' } = this.token;
    const found = wanted.find((each) => each === (SPELLINGS.get(text) ?? text));
    if (found) this.advance();
    return found;
  }

  private before(closer: string): Juel {
    const expression = this.whole(closer);
    this.advance();
    return expression;
  }

  private choice(): Juel {
    const test = this.binary(0);
    if (!this.take('?')) return test;
    return { kind: 'choice', test, yes: this.before(':'), no: this.choice() };
  }

  private binary(level: number): Juel {
    const operators = LEVELS[level];
    if (!operators) return this.unary();
    let left = this.binary(level + 1);
    for (let operator; (operator = this.take(...operators));) {
      left = { kind: 'binary', operator, left, right: this.binary(level + 1) };
    }
    return left;
  }

  private unary(): Juel {
    const operator = this.take('!', '-', 'empty');
    if (operator) return { kind: 'unary', operator, of: this.unary() };
    let of = this.primary();
    for (let opener; (opener = this.take('.', '['));) {
      if (opener === '[') {
        of = { kind: 'member', of, key: this.before(']') };
        continue;
      }
      const name = this.name();
      of = this.take('(')
        ? { kind: 'call', of, name, args: this.args() }
        : { kind: 'member', of, key: { kind: 'literal', value: name } };
    }
    return of;
  }

  private primary(): Juel {
    const { literal } = this.token;
    if (literal !== undefined) {
      this.advance();
      return { kind: 'literal', value: literal };
    }
    if (this.take('(')) return this.before(')');
    const name = this.name();
    if (this.take('(')) return { kind: 'call', of: null, name, args: this.args() };
    const value = CONSTANTS.get(name);
    return value === undefined ? { kind: 'name', name } : { kind: 'literal', value };
  }

  private name(): string {
    const { text = '' } = this.token;
    if (!/^[\p{L}_]/u.test(text) || SPELLINGS.has(text)) throw new Untranslatable();
    this.advance();
    return text;
  }

  private args(): Juel[] {
    const args: Juel[] = [];
    while (!this.take(')')) {
      if (args.length && !this.take(',')) throw new Untranslatable();
      args.push(this.choice());
    }
    return args;
  }
}

export const hasJuel = (text: string): boolean => /[$#]\{/.test(text);

/** An expression with no `${ }` around it. */
export const parseBare = (text: string): Juel => new Parser(text, 0).whole();

/** The stretches of a text, and the expressions in `${ }` or `#{ }` between them. */
export function parseTemplate(text: string): (string | Juel)[] {
  const parts: (string | Juel)[] = [];
  const opener = /[$#]\{/g;
  let from = 0;
  for (let found; (found = opener.exec(text));) {
    const parser = new Parser(text, opener.lastIndex);
    parts.push(text.slice(from, found.index), parser.whole('}'));
    from = opener.lastIndex = parser.position;
  }
  return [...parts, text.slice(from)].filter((part) => part !== '');
}
