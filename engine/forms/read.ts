import { extensionsOf, idOf, labelOf } from '../definitions/bpmn.js';
import type { Findings } from '../definitions/findings.js';
import type { XmlElement } from '../definitions/xml/parse.js';
import { LIMITS } from '../limits.js';
import { clashesIn, faultsOf, sizeOf } from './check-fields.js';
import {
  captionOf,
  type Field,
  FIELD_TYPES,
  flatten,
  hasOptions,
  isContainer,
  isInput,
  pathOf,
  Properties,
} from './field.js';
import type { Form } from './form.js';
import { withoutHtml } from './html.js';
import { isRecord } from './paths.js';

/** Each takes the rest of a sentence that begins “The form of …”. */
interface Report {
  problem(text: string, code?: string): void;
  warning(text: string, code: string): void;
}

const WHY_NOT = new Map([
  ['button', 'the form is sent with Espalier’s own buttons'],
  ['filepicker', 'a form takes no files'],
  ['html', 'a form shows no HTML. Use a text view'],
  ...['iframe', 'image', 'documentPreview'].map(
    (type) => [type, 'a form loads nothing from elsewhere'] as const,
  ),
]);

function whyUnstorable(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string' && (value.includes('\0') || !value.isWellFormed()))
    return 'holds a NUL character or half a surrogate pair.';
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth >= LIMITS.jsonDepth) return `is nested more than ${LIMITS.jsonDepth} levels deep.`;
  return Object.entries(value)
    .flat()
    .map((part) => whyUnstorable(part, depth + 1))
    .find(Boolean);
}

function componentsIn(json: string, report: Report): unknown[] | void {
  if (json.length > LIMITS.formCharacters) {
    const limit = LIMITS.formCharacters.toLocaleString('en');
    return report.problem(`is longer than ${limit} characters.`, 'form_too_large');
  }
  let schema: unknown;
  try {
    schema = JSON.parse(json);
  } catch {
    return report.problem('isn’t valid JSON. Build it again, or load a .form file.');
  }
  const fault = whyUnstorable(schema);
  if (fault) return report.problem(fault);
  if (isRecord(schema) && Array.isArray(schema.components)) return schema.components;
  return report.problem('isn’t a form-js schema: it has no list of components.');
}

/** Fills in what form-js would otherwise invent in the page, where the server wouldn't see it. */
function completed(field: Field): Field {
  const name = pathOf(field).join('.');
  if (field.type === 'datetime') {
    const { subtype = 'date', label = name, dateLabel = label } = field;
    const timeLabel = field.timeLabel ?? (subtype === 'time' ? label : 'Time');
    return { ...field, subtype, dateLabel, timeLabel };
  }
  const hasSource = field.values || field.valuesKey || field.valuesExpression;
  return {
    ...field,
    ...(field.type === 'text' ? { text: field.text ?? '' } : { label: field.label ?? name }),
    ...(hasOptions(field) && !hasSource && { values: [] }),
  };
}

function readField(raw: unknown, report: Report): Field[] {
  const { type, components, ...rest } = isRecord(raw) ? raw : ({} as Record<string, unknown>);
  const known = [rest.label, rest.key, rest.id, type].find((v) => v && typeof v === 'string');
  const name = `“${known ?? 'unnamed'}”`;
  if (!FIELD_TYPES.some((each) => each === type)) {
    const kind = typeof type === 'string' ? type : 'untyped';
    const why = WHY_NOT.get(kind) ?? 'Espalier doesn’t know that type';
    report.warning(`leaves out the ${kind} component ${name}: ${why}.`, 'form_part_dropped');
    return [];
  }
  // Early schemas give a table's `columns` another meaning on other types.
  const parsed = Properties.safeParse({ ...rest, type, ...(type !== 'table' && { columns: '' }) });
  if (!parsed.success) {
    const properties = new Set(parsed.error.issues.map(({ path }) => path.join('.')));
    report.problem(`has a field ${name} with a wrong value for ${[...properties].join(', ')}.`);
    return [];
  }
  const field = completed(parsed.data);
  if (field.text && field.text !== withoutHtml(field.text)) {
    field.text = withoutHtml(field.text);
    report.warning(`has HTML in the text ${name}. Only its words are kept.`, 'form_html_dropped');
  }
  if (field.values?.length === 0 && !field.valuesKey && !field.valuesExpression)
    report.warning(`has a field ${name} with no options to choose from.`, 'form_no_options');
  if (isContainer(field)) {
    const within: unknown[] = Array.isArray(components) ? components : [];
    field.components = within.flatMap((each) => readField(each, report));
  }
  if (!isInput(field)) delete field.key;
  return [field];
}

export function readForm(element: XmlElement, findings: Findings): Form | undefined {
  const [json, another] = extensionsOf(element, 'form')
    .map(({ text }) => text.trim())
    .filter(Boolean);
  if (!json) return undefined;
  const [id, subject] = [idOf(element), `The form of ${labelOf(element)}`];
  const report: Report = {
    problem: (text, code = 'bad_form') => findings.problem(id, code, `${subject} ${text}`),
    warning: (text, code) => findings.warning(id, code, `${subject} ${text}`),
  };
  if (another) report.problem('is there twice. Keep one.');
  return readSchema(json, report);
}

export function readSchema(json: string, report: Report): Form | undefined {
  const components = (componentsIn(json, report) ?? []).flatMap((raw) => readField(raw, report));
  if (sizeOf(components) > LIMITS.formFields) {
    report.problem(`has more than ${LIMITS.formFields} fields. Split it.`, 'form_too_large');
    return undefined;
  }
  const clashes = clashesIn(components);
  for (const [index, field] of flatten(components).entries()) {
    const faults = faultsOf(field);
    if (clashes.includes(field)) faults.push('fills the same variable as another. Change its key.');
    const name = captionOf(field) || field.id || field.type;
    for (const fault of faults) report.problem(`has a field “${name}” that ${fault}`);
    // The page needs ids that are unique, which those of a hand-made file may not be.
    field.id = `Field_${index + 1}`;
  }
  // Through JSON, so that it is now what it will be once it has been stored.
  return components.length
    ? JSON.parse(JSON.stringify({ type: 'default', components }))
    : undefined;
}
