import type { Api } from '../api/types';
import { editable, fromTyped, toTyped } from '../common/variables';

type Type = Api['Variable']['type'];

export interface VariableRow {
  name: string;
  type: Type;
  text: string;
}

function typeOf(value: unknown): Type {
  if (Array.isArray(value)) return 'list';
  if (typeof value === 'number') return 'number';
  return typeof value === 'boolean' ? 'boolean' : 'text';
}

/** Undefined for a value with a structure, which only a program or a form can write. */
export function rowOf(name: string, value: unknown): VariableRow | undefined {
  const [variable] = editable([{ name, type: typeOf(value), value }]);
  return variable && { name, type: variable.type, text: toTyped([variable]).get(name) ?? '' };
}

export function valuesOf(rows: VariableRow[]): Record<string, unknown> {
  const filled = rows.filter(({ name, text }) => name.trim() || text);
  if (filled.some(({ name }) => !name.trim())) throw new Error('Give each variable a name.');
  return Object.fromEntries(
    filled.map(({ name, type, text }) => {
      const empty = type === 'list' ? [] : null;
      return [
        name.trim(),
        fromTyped([{ name: 'value', type }], new Map([['value', text]])).value ?? empty,
      ];
    }),
  );
}

export function inWords(value: unknown): string {
  if (value === null || value === '') return '–';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(inWords).join(', ') || 'An empty list';
  if (typeof value !== 'object') return String(value);
  return `(${Object.entries(value)
    .map(([name, each]) => `${name}: ${inWords(each)}`)
    .join('; ')})`;
}
