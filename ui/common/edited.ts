/** The fields of a form that differ from how it was opened, so that others' edits aren't overwritten. */
export function edited<T extends object>(opened: T, form: T): Partial<T> {
  const differs = ([field, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(opened[field as keyof T]);
  return Object.fromEntries(Object.entries(form).filter(differs)) as Partial<T>;
}
