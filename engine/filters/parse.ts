/** The grammar of query by example, whatever the field. The browser runs this too. */
import { LIMITS } from '../limits.js';
import { Unreadable } from '../typed/unreadable.js';

export interface Value {
  /** The text around its wildcards: one piece if it has none. */
  pieces: string[];
  isQuoted: boolean;
}

export type Comparison = '<' | '<=' | '>' | '>=';

export type Test =
  { is: 'empty' } | { is: 'like'; value: Value } | { is: 'within'; bounds: [Comparison, string][] };

/** One of the lists must hold, and in it every term. */
export type Example<T = Test> = { isNegated: boolean; test: T }[][];

const TOKEN = /"(?:[^"]|"")*"|\(\s*\)|[<>]=?|[^"<>!+,:*(=]+|[^]/g;
const isComparison = (token = ''): token is Comparison => /^[<>]=?$/.test(token);
const isEmptySign = (token = '') => /^\(\s*\)$/.test(token);
const ends = (token?: string) => token === undefined || /^[,+:]$/.test(token);

const IN_QUOTES = 'To look for such a sign, put it in quotes, as in *"a:b"*.';

class Parser {
  /** The next is the last. */
  private readonly tokens: string[];
  private terms = 0;

  constructor(text: string) {
    this.tokens = (text.replace(/[“”]/g, '"').match(TOKEN) ?? []).reverse();
  }

  /** Without the spaces before it. */
  private next(): string | undefined {
    while (this.tokens.at(-1)?.trim() === '') this.tokens.pop();
    const token = this.tokens.pop()?.trimStart();
    if (token) this.tokens.push(token);
    return token;
  }

  private takes = (token: string) => this.next() === token && !!this.tokens.pop();

  private value(): Value {
    // Where a value begins, a plus is its sign, as in +3d.
    const isSigned = this.next() === '+' && /^\d/.test(this.tokens.at(-2) ?? '') && this.takes('+');
    const tokens: string[] = [];
    while (!ends(this.tokens.at(-1))) tokens.push(this.tokens.pop() ?? '');
    const last = tokens.pop()?.trimEnd();
    if (last) tokens.push(last);
    if (!tokens.length) throw new Unreadable(`A value is missing. ${IN_QUOTES}`);

    const pieces = [isSigned ? '+' : ''];
    for (const token of tokens) {
      if (token === '"') throw new Unreadable('A quote is left open. Close it with ".');
      if (isComparison(token) || isEmptySign(token)) {
        throw new Unreadable(`Put + or a comma before “${token}”. ${IN_QUOTES}`);
      }
      const text = token.startsWith('"') ? token.slice(1, -1).replaceAll('""', '"') : token;
      pieces.push(token === '*' ? '' : `${pieces.pop()}${text}`);
    }
    return { pieces, isQuoted: tokens.length === 1 && !!tokens[0]?.startsWith('"') };
  }

  private test(): Test {
    const first = this.next();
    if (isEmptySign(first) && this.tokens.pop()) return { is: 'empty' };
    if (isComparison(first) && this.tokens.pop()) {
      return { is: 'within', bounds: [[first, plain(this.value())]] };
    }
    if (this.takes('=')) return { is: 'like', value: { ...this.value(), isQuoted: true } };
    if (this.takes(':')) return { is: 'within', bounds: [['<=', plain(this.value())]] };
    const value = this.value();
    if (!this.takes(':')) return { is: 'like', value };
    const bounds: [Comparison, string][] = [['>=', plain(value)]];
    if (![undefined, ','].includes(this.next())) bounds.push(['<=', plain(this.value())]);
    return { is: 'within', bounds };
  }

  private term() {
    if (++this.terms > LIMITS.exampleTerms) {
      throw new Unreadable(`A field takes up to ${LIMITS.exampleTerms} conditions.`);
    }
    return { isNegated: this.takes('!'), test: this.test() };
  }

  example(): Example {
    const example: Example = [];
    if (this.next() === undefined) return example;
    do {
      const terms = [this.term()];
      while (this.takes('+')) terms.push(this.term());
      example.push(terms);
    } while (this.takes(','));
    const rest = this.next();
    if (rest) throw new Unreadable(`Put + or a comma before “${rest.trim()}”. ${IN_QUOTES}`);
    return example;
  }
}

export function plain({ pieces: [text = '', ...more] }: Value): string {
  if (more.length) throw new Unreadable('A * stands only in a text, and not with <, > or a range.');
  return text;
}

/** Empty if nothing is typed. */
export function parseExample(text: string): Example {
  if (text.length <= LIMITS.exampleCharacters) return new Parser(text).example();
  throw new Unreadable(`A field takes up to ${LIMITS.exampleCharacters} characters.`);
}
