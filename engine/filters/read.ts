/** What an example means for a kind of field. Shortcuts are worked out anew at every reading. */
import { type Habits, readPeriod } from '../typed/days.js';
import { readEffort } from '../typed/effort.js';
import { readNumber } from '../typed/numbers.js';
import { Unreadable } from '../typed/unreadable.js';
import type { Field } from './lists.js';
import { type Comparison, type Example, parseExample, plain, type Test } from './parse.js';

export type Reading = Habits & { hoursPerDay: number };

export type Condition =
  | { is: 'empty' }
  /** The whole text, with anything between the pieces. */
  | { is: 'like'; pieces: string[] }
  | { is: 'among'; choices: string[] }
  | { is: 'within'; bounds: [Comparison, string | number][] };

type Span = [first: string | number, last: string | number];

function fits(text: string, [first = '', ...rest]: string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const piece of rest) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.slice(at).endsWith(last);
}

function ofText(test: Test): Condition {
  if (test.is !== 'like') return test;
  const { pieces, isQuoted } = test.value;
  return { is: 'like', pieces: isQuoted || pieces.length > 1 ? pieces : ['', ...pieces, ''] };
}

const HOLDS: Record<Comparison, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function ofChoice(test: Test, all: readonly string[]): Condition {
  function named(pieces: string[]): string[] {
    const lower = pieces.map((piece) => piece.toLowerCase());
    const choices = all.filter((each) => fits(each, lower.length > 1 ? lower : [...lower, '']));
    if (choices.length) return choices;
    throw new Unreadable(`“${pieces.join('*')}” is none of ${all.join(', ')}.`);
  }
  if (test.is === 'empty') return test;
  if (test.is === 'like') return { is: 'among', choices: named(test.value.pieces) };
  const places = test.bounds.map(([sign, text]) => ({
    holds: HOLDS[sign],
    place: all.indexOf(named([text])[0] ?? ''),
  }));
  const choices = all.filter((_, at) => places.every(({ holds, place }) => holds(at, place)));
  return { is: 'among', choices };
}

/** After a period is after its end, and from it is from its start. */
function ofSpans(test: Test, read: (text: string) => Span): Condition {
  if (test.is === 'empty') return test;
  const typed =
    test.is === 'within'
      ? test.bounds
      : (['>=', '<='] as const).map((sign) => [sign, plain(test.value)] as const);
  const bounds = typed.map(([sign, text]): [Comparison, string | number] => [
    sign,
    read(text)[sign === '>' || sign === '<=' ? 1 : 0],
  ]);
  const [from, to] = bounds;
  if (from && to && from[1] > to[1]) {
    const hint = typeof to[1] === 'number' ? ' Write an hour and a half as 1.5 or 1h30.' : '';
    throw new Unreadable(`The range ends before it starts.${hint}`);
  }
  return { is: 'within', bounds };
}

function conditionOf(test: Test, { kind, choices = [] }: Field, reading: Reading): Condition {
  if (kind === 'text' || kind === 'texts') return ofText(test);
  if (kind === 'choice') return ofChoice(test, choices);
  if (kind === 'day' || kind === 'instant') {
    return ofSpans(test, (text) => readPeriod(text, reading));
  }
  return ofSpans(test, (text) => {
    const value =
      kind === 'hours' ? readEffort(text, reading.hoursPerDay) : readNumber(text.replace(/^#/, ''));
    if (Number.isFinite(value)) return [value, value];
    throw new Unreadable(`“${text}” is too large.`);
  });
}

export const readExample = (text: string, field: Field, reading: Reading): Example<Condition> =>
  parseExample(text).map((terms) =>
    terms.map(({ isNegated, test }) => ({ isNegated, test: conditionOf(test, field, reading) })),
  );
