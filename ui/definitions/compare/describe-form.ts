import { computed } from 'vue';
import type { FormField } from '../../diagram/bpmn-reading';
import { t } from '../../locales/i18n';

const WORDS = computed(
  () =>
    new Map([
      ['textfield', t('compare.text')],
      ['textarea', t('compare.longText')],
      ['datetime', t('compare.dateOrTime')],
      ['values', t('compare.options')],
      ['min', t('compare.atLeast')],
      ['max', t('common.atMost')],
      ['defaultValue', t('common.default')],
      ['hide', t('compare.hiddenIf')],
      ['label', t('compare.label')],
      ['required', t('compare.required')],
      ['number', t('compare.number')],
      ['checkbox', t('compare.checkbox')],
    ]),
);
const worded = (name: string) =>
  WORDS.value.get(name) ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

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
  if (!fields) return [[t('common.form'), t('compare.cantBeRead')]];
  const keys = fields.flatMap(({ key }) => key ?? []);
  return [
    [t('compare.formFields'), keys.join(', ')],
    ...fields.map((field): [string, string] => [
      field.key ? t('compare.fieldKey', { key: field.key }) : t('compare.formsOtherParts'),
      [worded(String(field.type)), ...phrases('', field)].join(', '),
    ]),
  ];
}
