import { readNumber } from '../../engine/typed/numbers';
import type { Api } from '../api/types';

type Variable = Api['Variable'] & { value?: unknown };

const isPlain = (value: unknown) => typeof value !== 'object' || value === null;

/** An item is a number if it is written just as one, so that a code such as 007 stays text. */
const itemsOf = (text: string) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => {
      if (/^(true|false)$/.test(line)) return line === 'true';
      return /^-?[\d.]+$/.test(line) && String(Number(line)) === line ? Number(line) : line;
    });

/** An object that a program has set, or a list of them, has no field and is left as it is. */
export const editable = <V extends Variable>(variables: V[]): V[] =>
  variables.filter(({ type, value }) =>
    type === 'list' && Array.isArray(value) ? value.every(isPlain) : isPlain(value),
  );

export const toTyped = (variables: Variable[]) =>
  new Map(variables.map(({ name, value }) => [name, [value ?? ''].flat().join('\n')]));

/** The values that were changed, each of its variable's type. */
export function fromTyped(
  variables: Variable[],
  typed: Map<string, string>,
): Record<string, unknown> {
  const before = toTyped(variables);
  const changed = variables.filter(({ name }) => (typed.get(name) ?? '') !== before.get(name));
  const valueOf = ({ name, type }: Variable) => {
    const text = typed.get(name);
    if (type === 'list') return itemsOf(text ?? '');
    if (!text) return null;
    if (type === 'number') return readNumber(text);
    return type === 'boolean' ? text === 'true' : text;
  };
  return Object.fromEntries(changed.map((variable) => [variable.name, valueOf(variable)]));
}

/** The same, without what is half typed and can't be read yet. */
export function readableSoFar(variables: Variable[], typed: Map<string, string>) {
  const entries = variables.flatMap((variable) => {
    try {
      return Object.entries(fromTyped([variable], typed));
    } catch {
      return [];
    }
  });
  return Object.fromEntries(entries);
}
