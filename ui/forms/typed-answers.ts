export type Values = Record<string, unknown>;

/** What a person has changed in a form, by dotted key. A dynamic list counts as one value. */
export type TypedAnswers = Map<string, unknown>;

function withValue(outer: unknown, [name = '', ...rest]: string[], value: unknown): Values {
  const own = typeof outer === 'object' && !Array.isArray(outer) ? ({ ...outer } as Values) : {};
  return { ...own, [name]: rest.length ? withValue(own[name], rest, value) : value };
}

/** The answers as variables, on top of `values`. The server fills in what wasn't changed. */
export const withAnswers = (values: Values, typed: TypedAnswers): Values =>
  [...typed].reduce((sum, [key, value]) => withValue(sum, key.split('.'), value), values);
