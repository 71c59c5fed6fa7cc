import type { FormField } from '../../diagram/bpmn-reading';

const WORDS = new Map([
  ['textfield', 'text'],
  ['textarea', 'long text'],
  ['datetime', 'date or time'],
  ['values', 'options'],
  ['min', 'at least'],
  ['max', 'at most'],
  ['defaultValue', 'default'],
  ['hide', 'hidden if'],
]);
const worded = (name: string) =>
  WORDS.get(name) ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** The form editor makes up ids and rows anew, and they mean nothing to a reader. */
const UNSEEN = ['id', 'key', 'type', 'components', 'row'];

function phrases(name: string, value: unknown): string[] {
  if (UNSEEN.includes(name) || value === null || value === false || value === '') return [];
  if (value === true) return [worded(name)];
  if (Array.isArray(value)) {
    const options = value.map((each) =>
      each?.label && each.label !== each.value
        ? `${each.label} (${each.value})`
        : (each?.value ?? JSON.stringify(each)),
    );
    return [`${worded(name)} ${options.join(' / ')}`];
  }
  if (typeof value !== 'object') {
    return [`${worded(name)} ${typeof value === 'string' ? `“${value}”` : value}`];
  }
  return Object.entries(value)
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([inner, each]) => phrases(inner, each));
}

/** A line for each field, by the variable that it fills, and one for their order. */
export function describeForm(fields: FormField[] | null): [string, string][] {
  if (!fields) return [['Form', 'Can’t be read']];
  const keys = fields.flatMap(({ key }) => key ?? []);
  return [
    ['Form fields', keys.join(', ')],
    ...fields.map((field): [string, string] => [
      field.key ? `Field “${field.key}”` : 'Form’s other parts',
      [worded(String(field.type)), ...phrases('', field)].join(', '),
    ]),
  ];
}
