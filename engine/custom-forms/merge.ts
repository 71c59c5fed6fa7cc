/** Puts one person's answers together with what is stored, so that none is lost. */
import { isDeepStrictEqual } from 'node:util';
import { type Answer, readAnswers, type Terms } from '../forms/answers.js';
import type { Form } from '../forms/form.js';
import { isEmpty, isRecord, valueAt, type Values } from '../forms/paths.js';
import { LIMITS } from '../limits.js';
import { conflict, invalid } from '../refusal.js';

export interface Filled {
  data: Values;
  answers: Answer[];
  earlier: Answer[];
}

/** The way to each value. A list counts as one. */
const pathsIn = (values: Values): string[][] =>
  Object.entries(values).flatMap(([name, value]) =>
    isRecord(value) ? pathsIn(value).map((rest) => [name, ...rest]) : [[name]],
  );

const isBlank = (value: unknown) => isEmpty(value) || value === false;
const isSame = (a: unknown, b: unknown) => isDeepStrictEqual(a, b) || (isBlank(a) && isBlank(b));

const isAt = ({ field }: Answer, path: string[]) => `${field}.`.startsWith(`${path.join('.')}.`);

function demandUncontested({ data, answers }: Filled, sent: Values, seen: Values): void {
  const contested = pathsIn(sent).filter((path) =>
    [seen, sent].every((values) => !isSame(valueAt(values, path), valueAt(data, path))),
  );
  if (!contested.length) return;
  const labels = contested.map(
    (path) => `“${answers.find((each) => isAt(each, path))?.label ?? path.join('.')}”`,
  );
  throw conflict(
    'changed_meanwhile',
    `Somebody has changed ${labels.slice(0, 10).join(', ')} since you opened the form. Nothing was saved.`,
    { errors: contested.map((path) => ({ field: path.join('.'), message: 'Changed meanwhile' })) },
  );
}

export function merged(
  form: Form,
  was: Filled,
  { values: sent, seen }: { values: Values; seen?: Values },
  clock: Pick<Terms, 'now' | 'today'>,
): Filled {
  if (seen) demandUncontested(was, sent, seen);
  const read = readAnswers(form, sent, was.data, { ...clock, others: [] });
  const touched = pathsIn(sent);
  // An answer leaves only by somebody's own hand: not because its field or its option has gone.
  const isLeftOut = (answer: Answer) =>
    !isBlank(answer.value) &&
    !touched.some((path) => isAt(answer, path)) &&
    !read.answers.some(({ field, value }) => field === answer.field && !isBlank(value));
  const before = new Map([...was.earlier, ...was.answers].map((each) => [each.field, each]));
  const data = { ...was.data, ...read.variables };
  if (Buffer.byteLength(JSON.stringify(data)) > LIMITS.variablesBytes) {
    const most = LIMITS.variablesBytes / 1024;
    throw invalid('too_large', `The answers come to more than ${most} KB. Shorten them.`);
  }
  return { data, answers: read.answers, earlier: [...before.values()].filter(isLeftOut) };
}
