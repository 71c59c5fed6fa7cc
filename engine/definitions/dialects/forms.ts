import { readForm } from '../../forms/read.js';
import { attribute, BPMN, ESPALIER, extensionsOf, flag, idOf } from '../bpmn.js';
import { Findings } from '../findings.js';
import type { XmlElement } from '../xml/parse.js';
import type { FileIndex } from './file-index.js';
import { type Foreign, isExpression, newElement, within } from './foreign.js';

const COMPONENTS = new Map<string, { type: string; [more: string]: unknown }>([
  ['string', { type: 'textfield' }],
  ['long', { type: 'number', decimalDigits: 0 }],
  ['integer', { type: 'number', decimalDigits: 0 }],
  ['double', { type: 'number' }],
  ['boolean', { type: 'checkbox' }],
  ['date', { type: 'datetime', subtype: 'date' }],
  ['enum', { type: 'select' }],
]);
const BOUNDS = new Map(
  Object.entries({ min: 'min', max: 'max', minlength: 'minLength', maxlength: 'maxLength' }),
);

export const formJson = (components: object[]): string =>
  JSON.stringify({
    type: 'default',
    components: components.map((each, index) => ({ id: `field_${index + 1}`, ...each })),
  });

function defaultOf(text: string, type: string, values: { value: string }[]): unknown {
  if (type === 'number') return Number.isFinite(Number(text)) ? Number(text) : undefined;
  if (type === 'checkbox') return text.toLowerCase() === 'true';
  if (type === 'select') return values.find(({ value }) => value === text)?.value;
  return type === 'textfield' && !isExpression(text) ? text : undefined;
}

/** The form-js component for a `formField` or a `formProperty`. */
function componentOf(field: XmlElement, step: Foreign): object {
  const key = attribute(field, 'variable') || idOf(field);
  const label = attribute(field, 'label') || attribute(field, 'name') || key;
  const kind = attribute(field, 'type') || 'string';
  const shape = COMPONENTS.get(kind.toLowerCase()) ?? { type: 'textfield' };
  if (!COMPONENTS.has(kind.toLowerCase())) step.lose('field type', kind, `“${label}” takes text.`);

  const validate: Record<string, unknown> = {};
  let isRequired = flag(field, 'required');
  let readonly = !flag(field, 'writable', true);
  for (const rule of within(within(field, 'validation')[0], 'constraint')) {
    const [name, config] = [attribute(rule, 'name'), attribute(rule, 'config')];
    const bound = BOUNDS.get(name);
    if (name === 'required') isRequired = true;
    else if (name === 'readonly') readonly = true;
    else if (bound && /^-?\d+(\.\d+)?$/.test(config)) validate[bound] = Number(config);
    else step.lose('field rule', `${key}: ${name} ${config}`);
  }
  // To form-js, a required checkbox is one that must be ticked.
  if (isRequired && !readonly && shape.type !== 'checkbox') validate.required = true;

  const values = within(field, 'value').map((each) => ({
    value: idOf(each),
    label: attribute(each, 'name') || idOf(each),
  }));
  const given =
    attribute(field, 'defaultValue') ||
    attribute(field, 'default') ||
    attribute(field, 'expression');
  const defaultValue =
    given && !isExpression(given) ? defaultOf(given, shape.type, values) : undefined;
  // A field shows its own variable anyway.
  if (given && defaultValue === undefined && given.slice(1) !== `{${key}}`) {
    step.lose('default value', `${key}: ${given}`);
  }
  return {
    ...shape,
    key,
    [shape.type === 'datetime' ? 'dateLabel' : 'label']: label,
    ...(shape.type === 'select' && { values }),
    ...(readonly && { readonly }),
    defaultValue,
    validate,
  };
}

/** Why publishing would refuse this form on that element, if it would. */
export function faultOfForm(json: string, owner: XmlElement): string | undefined {
  const findings = new Findings();
  const children = [newElement(ESPALIER, 'form', json)];
  readForm(
    { ...owner, children: [{ ...newElement(BPMN, 'extensionElements'), children }] },
    findings,
  );
  return findings.problems[0]?.message;
}

export function carryForm(step: Foreign, file: FileIndex): void {
  const fields = [
    ...step.takeAll('formData').flatMap((data) => within(data, 'formField')),
    ...step.takeAll('formProperty').filter((field) => flag(field, 'readable', true)),
  ];
  const [zeebe] = step.takeAll('formDefinition');
  const [key] = [
    step.take('formKey'),
    step.take('formRef'),
    ...['formKey', 'formId', 'externalReference'].map((name) => zeebe && attribute(zeebe, name)),
  ].filter(Boolean);
  if (extensionsOf(step.element, 'form').length) return;

  const embedded = file.byId.get(key?.replace(/^camunda-forms:bpmn:/, '') ?? '');
  let json = fields.length ? formJson(fields.map((field) => componentOf(field, step))) : '';
  if (embedded?.name === 'userTaskForm') json = embedded.text;
  else if (key) step.lose('form', key, 'It is not in the file: build it in the designer.');
  const fault = json && faultOfForm(json, step.element);
  if (fault) step.warn(`has a form that can’t be carried over. ${fault}`);
  else if (json) step.add('form', json);
}
