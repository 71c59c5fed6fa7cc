/** Says in FEEL what JUEL says. Nothing is evaluated here. */
import { FUNCTIONS, LOOKUPS, type Meaning, METHODS } from './calls.js';
import { type Juel, parseBare, parseTemplate, Untranslatable } from './parse.js';
import * as t from './terms.js';
import { type Term, term } from './terms.js';

/** The engines' own objects, which are no variables. */
const ENGINE = /^(execution|task|executionContext|contextInstance|taskInstance|token)$/;

function variable(name: string): Term {
  if (ENGINE.test(name) || !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)) throw new Untranslatable();
  // The engines that speak JUEL count items from 0.
  return name === 'loopCounter' ? term('number', '(loopCounter - 1)') : term('unknown', name);
}

function literal(value: string | number | boolean | null): Term {
  if (typeof value === 'string') return term('text', t.feelText(value));
  if (typeof value === 'number') return term('number', String(value));
  return term(value === null ? 'null' : 'test', String(value));
}

function call({ of, name, args }: Juel & { kind: 'call' }): Term {
  const [first, ...others] = args;
  let meaning: Meaning | undefined;
  let operands: Term[];
  if (name.includes(':') || (of?.kind === 'name' && ENGINE.test(of.name))) {
    const named =
      first?.kind === 'literal' ? first.value : !of && first?.kind === 'name' && first.name;
    if (typeof named !== 'string') throw new Untranslatable();
    meaning = LOOKUPS.get(name.replace(/^.*:/, ''));
    operands = [variable(named), ...others.map(translate)];
  } else {
    meaning = (of ? METHODS : FUNCTIONS).get(name);
    operands = (of ? [of, ...args] : args).map(translate);
  }
  if (meaning?.length !== operands.length) throw new Untranslatable();
  return meaning(...operands);
}

function binary(operator: string, left: Term, right: Term): Term {
  if (operator === '&&') return t.test(`${t.asTest(left)} and ${t.asTest(right)}`);
  if (operator === '||') return t.test(`${t.asTest(left)} or ${t.asTest(right)}`);
  if (operator === '==') return t.equal(left, right);
  if (operator === '!=') return t.not(t.equal(left, right));
  if (operator === '%') return t.remainder(left, right);
  if (/[<>]/.test(operator)) return t.compare(left, operator, right);
  return term('number', `(${t.asNumber(left)} ${operator} ${t.asNumber(right)})`);
}

function translate(juel: Juel): Term {
  switch (juel.kind) {
    case 'literal':
      return literal(juel.value);
    case 'name':
      return variable(juel.name);
    case 'member':
      return t.member(translate(juel.of), translate(juel.key));
    case 'call':
      return call(juel);
    case 'binary':
      return binary(juel.operator, translate(juel.left), translate(juel.right));
    case 'unary': {
      const of = translate(juel.of);
      if (juel.operator === '-') return term('number', `(-${t.asNumber(of)})`);
      return juel.operator === '!' ? t.not(of) : t.isEmpty(of);
    }
    case 'choice': {
      const [yes, no] = [translate(juel.yes), translate(juel.no)];
      return term(
        yes.type === no.type ? yes.type : 'unknown',
        `(if ${t.asTest(translate(juel.test))} then ${t.asValue(yes)} else ${t.asValue(no)})`,
      );
    }
  }
}

function orNull<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    // A RangeError is nesting too deep for the stack.
    if (error instanceof Untranslatable || error instanceof RangeError) return null;
    throw error;
  }
}

const termsOf = (text: string) =>
  parseTemplate(text).map((part) => (typeof part === 'string' ? literal(part) : translate(part)));

function asCondition(only?: Term, ...others: Term[]): string {
  if (!only || others.length || !['test', 'unknown'].includes(only.type)) {
    throw new Untranslatable();
  }
  return t.asTest(only);
}

/** For `${a && b}`. */
export const conditionFromJuel = (text: string): string | null =>
  orNull(() => asCondition(...termsOf(text)));

/** For `not(bpmn:getDataObject('a'))`. */
export const conditionFromXPath = (text: string): string | null =>
  orNull(() => asCondition(translate(parseBare(text))));

/** For `${a}`, which keeps its type, or `PT${a}H`, which is text. */
export const valueFromJuel = (text: string): string | null =>
  orNull(() => {
    const [only, ...others] = termsOf(text);
    if (!only) return '""';
    return others.length ? [only, ...others].map(t.asText).join(' + ') : t.asValue(only);
  });

/** For `Dear ${name}`: an action's input, `Dear {{ name }}`. */
export const inputFromJuel = (text: string): string | null =>
  orNull(() =>
    parseTemplate(text)
      .map((part) =>
        typeof part === 'string'
          ? part.replace(/^=|\{\{/g, (special) => `{{ "${special}" }}`)
          : `{{ ${t.asValue(translate(part))} }}`,
      )
      .join(''),
  );
