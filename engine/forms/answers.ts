/** Validates what is sent with a form. form-js itself needs a page, and passes bad data without one. */
import { isDeepStrictEqual } from 'node:util';
import type { Day } from '../calendar/days.js';
import { pick } from '../collections.js';
import { LIMITS } from '../limits.js';
import { TooSlow, valueOf } from '../process/feel.js';
import type { Variables } from '../process/model.js';
import { invalid } from '../refusal.js';
import { captionOf, hasOptions, takesSeveral } from './field.js';
import { type Entry, fillIn } from './fill.js';
import { boundBy, type Form } from './form.js';
import { isEmpty, isRecord, valueAt } from './paths.js';
import { faultOf } from './rules.js';
import { asText, optionFor, optionsOf } from './values.js';

/** One answer as a pass keeps it. It has its own words, since the form may change with a migration. */
export interface Answer {
  field: string;
  label: string;
  value: unknown;
  /** The labels of the chosen options. */
  chosen?: string[];
}

export interface Terms {
  now?: Date;
  today?: Day;
  /** The only variables that may be set besides the form's. Without it, any may. */
  others?: string[];
  /** Required fields may stay empty. */
  mayBeIncomplete?: boolean;
}

/** For all of a form's expressions and patterns together. */
const PATIENCE = 4 * LIMITS.conditionMilliseconds;
const FAULTS_IN_DETAIL = 10;

function labelOf({ field, within, scope }: Entry): string {
  const caption = captionOf(field);
  const shown = (feel: string) => asText(scope.evaluate(feel) ?? '');
  const own = caption.startsWith('=')
    ? shown(caption)
    : caption.replace(/\{\{=?([^{}]*)\}\}/g, (_, feel) => shown(`=${feel}`));
  return [...within, own.trim() || field.key].join(', ').slice(0, LIMITS.nameCharacters);
}

function faultIn(entry: Entry, today: Day, { mayBeIncomplete }: Terms): string | undefined {
  const { field, value, scope, isLocked, isChanged, fault } = entry;
  if (fault || field.type === 'expression') return fault;
  if (isLocked) return isChanged ? 'This can’t be changed here' : undefined;
  if (isEmpty(value) || (field.type === 'checkbox' && value === false)) {
    if (!field.validate?.required || mayBeIncomplete) return undefined;
    return field.type === 'checkbox' ? 'Tick this to go on' : 'Required';
  }
  if (mayBeIncomplete && !isChanged) return undefined;
  return faultOf(field, value, scope, isChanged ? today : undefined);
}

function answerOf(entry: Entry): Answer {
  const { field, value, scope, path } = entry;
  const answer = { field: path.join('.'), label: labelOf(entry), value };
  if (!hasOptions(field)) return answer;
  const options = optionsOf(field, scope);
  const values = takesSeveral(field) ? (value as unknown[]) : [value];
  return { ...answer, chosen: values.flatMap((each) => optionFor(options, each)?.label ?? []) };
}

/** Variables that no field stands for, under their own names. */
export const plainAnswers = (variables: Variables): Answer[] =>
  Object.entries(variables)
    .filter(([, value]) => !isEmpty(value))
    .map(([name, value]) => ({ field: name, label: name, value }));

function refuse(faults: { field: string; label: string; message: string }[]): never {
  const lines = faults
    .slice(0, FAULTS_IN_DETAIL)
    .map(({ label, message }) => `“${label}”: ${message}.`);
  if (faults.length > lines.length) lines.push(`And ${faults.length - lines.length} more.`);
  const errors = faults.map(({ field, message }) => ({ field, message }));
  throw invalid('invalid_answers', lines.join(' '), { errors });
}

/** The names on the way to a dotted key at which something other than an object was sent. */
function misshapen(entries: Entry[], sent: Variables): string[] {
  const ways = entries.flatMap(({ path }) => {
    const names = path.slice(0, -1).map(String);
    const row = path.findIndex((part) => typeof part === 'number');
    return names.slice(0, row < 0 ? undefined : row - 1).map((_, at) => names.slice(0, at + 1));
  });
  const wrong = ways.filter((way) => !isEmpty(valueAt(sent, way)) && !isRecord(valueAt(sent, way)));
  return [...new Set(wrong.map((way) => way.join('.')))];
}

function judge(form: Form, sent: Variables, known: Variables, terms: Terms) {
  const { now = new Date(), today = now.toISOString().slice(0, 10), others } = terms;
  const deadline = performance.now() + PATIENCE;
  const checkTime = () => {
    if (performance.now() > deadline) throw new TooSlow();
  };
  const bound = boundBy(form);
  const extra = Object.fromEntries(Object.entries(sent).filter(([name]) => !bound.includes(name)));
  const evaluate = (feel: string, variables: Variables) => {
    checkTime();
    return valueOf(feel, { variables, now, today });
  };
  const given = { ...known, ...extra };
  const { entries, variables } = fillIn(form, sent, given, { evaluate, checkTime });

  const unasked = Object.keys(extra).filter(
    (name) =>
      others && !others.includes(name) && !isDeepStrictEqual(extra[name], valueAt(known, [name])),
  );
  const byName = (message: string) => (name: string) => ({ field: name, label: name, message });
  const faults = [
    ...misshapen(entries, sent).map(byName('Expected an object')),
    ...entries.flatMap((entry) => {
      checkTime();
      const message = faultIn(entry, today, terms);
      return message ? { field: entry.path.join('.'), label: labelOf(entry), message } : [];
    }),
    ...unasked.map(byName('The form has no such field')),
  ];
  if (faults.length) refuse(faults);

  const isNews = (name: string) =>
    entries.some(({ path, isLocked }) => path[0] === name && !isLocked) ||
    !isDeepStrictEqual(variables[name], known[name]);
  const answered = entries.filter(({ isLocked, value }) => !isLocked && !isEmpty(value));
  return {
    variables: { ...extra, ...pick(variables, bound.filter(isNews)) },
    answers: [...answered.map(answerOf), ...plainAnswers(extra)],
  };
}

/** The variables to store for what was sent with a form, and the answers to keep with the pass. */
export function readAnswers(
  form: Form | undefined,
  sent: Variables,
  known: Variables,
  terms: Terms = {},
): { variables: Variables; answers: Answer[] } {
  if (!form) return { variables: sent, answers: plainAnswers(sent) };
  try {
    return judge(form, sent, known, terms);
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    throw invalid(
      'form_too_slow',
      'The form’s patterns and expressions took too long over these answers. Shorten them, or tell the process’s designer.',
    );
  }
}

/** The variables to store for what was sent with a form. `known` are those of the process. */
export const checkAnswers = (...given: Parameters<typeof readAnswers>): Variables =>
  readAnswers(...given).variables;
