/** The part of form-js's schema that Espalier runs. A property that isn't listed here is dropped. */
import { z } from 'zod';

export const INPUT_TYPES = [
  'textfield',
  'textarea',
  'number',
  'datetime',
  'checkbox',
  'checklist',
  'radio',
  'select',
  'taglist',
  'expression',
] as const;
const CONTAINER_TYPES = ['group', 'dynamiclist'] as const;
const VIEW_TYPES = ['text', 'table', 'spacer', 'separator'] as const;
export const FIELD_TYPES = [...INPUT_TYPES, ...CONTAINER_TYPES, ...VIEW_TYPES] as const;

/** Editors leave null, an empty text or a bare `=` where a property was cleared. */
const unlessBlank = <T extends z.ZodType>(schema: T) =>
  z
    .preprocess(
      (value) => (value === null || value === '' || value === '=' ? undefined : value),
      schema.optional(),
    )
    .optional();

const text = unlessBlank(z.string());
const flag = unlessBlank(z.boolean());
const feel = z.string().startsWith('=');
const decimal = z.string().regex(/^-?(\d+(\.\d*)?|\.\d+)$/);
const bound = unlessBlank(z.union([z.number(), decimal.transform(Number), feel]));
const count = unlessBlank(z.int().min(0).max(1000));

export const Properties = z.object({
  type: z.enum(FIELD_TYPES),
  id: text,
  key: text,
  // Early editors saved each component's place in the schema under this name.
  path: z.preprocess((value) => (Array.isArray(value) ? undefined : value), text).optional(),
  label: z.string().optional().catch(undefined),
  description: text,
  defaultValue: z.unknown().optional(),
  disabled: flag,
  readonly: unlessBlank(z.union([z.boolean(), feel])),
  conditional: unlessBlank(z.object({ hide: unlessBlank(feel) })),
  layout: unlessBlank(z.object({ row: text, columns: count })),
  appearance: unlessBlank(z.object({ prefixAdorner: text, suffixAdorner: text })),
  validate: unlessBlank(
    z.object({
      required: flag,
      min: bound,
      max: bound,
      minLength: bound,
      maxLength: bound,
      pattern: text,
      patternErrorMessage: text,
      validationType: text,
    }),
  ),

  values: unlessBlank(z.array(z.unknown())),
  valuesKey: text,
  valuesExpression: unlessBlank(feel),
  searchable: flag,

  decimalDigits: count,
  increment: unlessBlank(z.union([z.number().transform(String), decimal])),
  serializeToString: flag,

  subtype: unlessBlank(z.enum(['date', 'time', 'datetime'])),
  dateLabel: text,
  timeLabel: text,
  disallowPassedDates: flag,
  use24h: flag,
  timeInterval: unlessBlank(z.int().min(1).max(60)),
  timeSerializingFormat: unlessBlank(z.enum(['utc_offset', 'utc_normalized', 'no_timezone'])),

  expression: unlessBlank(feel),

  showOutline: flag,
  verticalAlignment: unlessBlank(z.enum(['start', 'center', 'end'])),
  allowAddRemove: flag,
  defaultRepetitions: count,
  disableCollapse: flag,
  nonCollapsedItems: count,

  text,
  height: count,
  dataSource: text,
  columns: unlessBlank(z.array(z.object({ key: z.string(), label: z.string() }))),
  columnsExpression: unlessBlank(feel),
  rowCount: count,
});

export type Field = z.output<typeof Properties> & { components?: Field[] };

export const isInput = ({ type }: Field) => (INPUT_TYPES as readonly string[]).includes(type);
export const isContainer = ({ type }: Field) => type === 'group' || type === 'dynamiclist';
export const takesSeveral = ({ type }: Field) => type === 'checklist' || type === 'taglist';
export const hasOptions = (field: Field) =>
  takesSeveral(field) || field.type === 'radio' || field.type === 'select';
export const isText = ({ type }: Field) => type === 'textfield' || type === 'textarea';

/** Whether nobody can ever change it, whatever the other answers are. */
export const isFixed = (field: Field) => !!field.disabled || field.readonly === true;

/** Where its value is, within that of what holds it. Empty for a view, or a group without a path. */
export const pathOf = (field: Field): string[] =>
  (isInput(field) ? field.key : isContainer(field) ? field.path : undefined)?.split('.') ?? [];

export const captionOf = (field: Field): string =>
  (field.type === 'datetime' && (field.subtype === 'time' ? field.timeLabel : field.dateLabel)) ||
  field.label ||
  pathOf(field).join('.');

/** Its properties that are FEEL, with their `=`. */
export function expressionsOf(field: Field): string[] {
  const { min, max, minLength, maxLength } = field.validate ?? {};
  return [
    ...[min, max, minLength, maxLength, field.readonly, field.conditional?.hide],
    ...[field.valuesExpression, field.expression, field.dataSource, field.columnsExpression],
  ].filter((each): each is string => typeof each === 'string' && each.startsWith('='));
}

/** The fields, each followed by those within it. */
export const flatten = (fields: Field[]): Field[] =>
  fields.flatMap((field) => [field, ...flatten(field.components ?? [])]);
