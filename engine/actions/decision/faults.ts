import { parseUnaryTests } from 'feelin';
import { shortened } from '../../definitions/dialects/foreign.js';
import { nodesOf } from '../../definitions/dialects/variable-types.js';
import { LIMITS } from '../../limits.js';
import { withinTimeLimit } from '../../process/feel.js';
import { faultOfFeel } from '../template.js';
import { type DecisionTable, isRanked, matchesAll } from './table.js';

const MOST_FAULTS = 5;

/** Most cells are this plain, and a large table would take seconds to put through the parser. */
const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const LITERAL = String.raw`(?:${NUMBER}|"[^"\\\n]*"|true|false)`;
const TEST = String.raw`(?:(?:[<>]=? *)?${LITERAL}|[[(]${NUMBER} *\.\. *${NUMBER}[\])])`;
const PLAIN_TESTS = new RegExp(`^${TEST}(?:, *${TEST}){0,50}$`);
const PLAIN_VALUE = new RegExp(`^${LITERAL}$`);

const faultOfValue = (cell: string) => (PLAIN_VALUE.test(cell) ? undefined : faultOfFeel(cell));

function faultOfTest(cell: string): string | undefined {
  if (PLAIN_TESTS.test(cell)) return undefined;
  const isSound = () =>
    !nodesOf(parseUnaryTests(cell, {}, undefined).topNode).some((node) => node.type.isError);
  try {
    if (cell.length <= LIMITS.conditionCharacters && withinTimeLimit(isSound)) return undefined;
  } catch {
    // Too slow or too deep to parse, and so no better than wrong.
  }
  return `“${shortened(cell)}”, which isn’t a test such as "gold", < 5 or [1..10]`;
}

function* shapeFaults(table: DecisionTable): Generator<string> {
  const names = table.outputs.map(({ name }) => name);
  if (!names.length) yield 'has no output column.';
  if (names.includes('')) yield 'has an output column with no name.';
  else if (new Set(names).size < names.length) yield 'has two output columns of one name.';
  if (table.aggregation && names.length > 1)
    yield 'can add up, count or compare only one output column.';
  if (isRanked(table) && !table.outputs.some(({ ranking }) => ranking)) {
    yield 'goes by priority, so an output column must list its values, the highest first.';
  }
}

function* cellFaults({ inputs, outputs, rules }: DecisionTable): Generator<string> {
  const seen = new Set<string>();
  function* check(where: string, text: string, faultOf: typeof faultOfTest) {
    const key = `${faultOf.name} ${text}`;
    const fault = !seen.has(key) && faultOf(text);
    seen.add(key);
    if (fault) yield `has, in ${where}, ${fault}.`;
  }
  for (const [index, { expression }] of inputs.entries()) {
    if (expression) yield* check(`input ${index + 1}`, expression, faultOfFeel);
    else yield `doesn’t say what input ${index + 1} looks at.`;
  }
  for (const { name, ranking, otherwise } of outputs) {
    if (ranking) yield* check(`the values of “${name}”`, ranking, faultOfTest);
    if (otherwise) yield* check(`the default of “${name}”`, otherwise, faultOfFeel);
  }
  for (const [index, { when, then }] of rules.entries()) {
    const where = `rule ${index + 1}`;
    for (const cell of when) if (!matchesAll(cell)) yield* check(where, cell, faultOfTest);
    for (const cell of then) if (!matchesAll(cell)) yield* check(where, cell, faultOfValue);
  }
}

/** The first few things wrong with a table, each as words that follow its name. */
export function faultsOfTable(table: DecisionTable): string[] {
  const faults = [...shapeFaults(table)];
  for (const fault of cellFaults(table)) if (faults.push(fault) >= MOST_FAULTS) break;
  return faults;
}

/** A bare word is a variable to FEEL, and so gives nothing where it was meant as text. */
export function doubtsOfTable({ inputs, rules }: DecisionTable): string[] {
  const isMeant = (word: string) =>
    /^(true|false|null)$/.test(word) || inputs.some(({ expression }) => expression === word);
  const words = rules
    .flatMap(({ when, then }) => [...when, ...then])
    .filter((cell) => /^\p{L}[\p{L} ]*$/u.test(cell));
  return [...new Set(words)]
    .filter((word) => !isMeant(word))
    .slice(0, MOST_FAULTS)
    .map(
      (word) =>
        `has ${shortened(word)} in its table, which is a variable. For text, write "${shortened(word)}".`,
    );
}
