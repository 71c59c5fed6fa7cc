export type Values = Record<string, unknown>;

export const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const valueAt = (value: unknown, path: string[]): unknown =>
  path.reduce(
    (outer, name) => (isRecord(outer) && Object.hasOwn(outer, name) ? outer[name] : undefined),
    value,
  );

/** A copy of `outer` that has `value` at `path`. */
export function withValue(outer: unknown, [name = '', ...rest]: string[], value: unknown): Values {
  const inner = rest.length ? withValue(valueAt(outer, [name]), rest, value) : value;
  return { ...(isRecord(outer) && outer), [name]: inner };
}

export const isEmpty = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  (typeof value === 'string' && !value.trim()) ||
  (Array.isArray(value) && !value.length);
