const SAMPLES = {
  boolean: [true, false],
  number: [1, 1000],
  text: ['yes', 'no'],
  list: [['red'], ['yellow', 'yellow']],
};

const FIELDS = { checkbox: 'boolean', number: 'number', textfield: 'text', textarea: 'text' };

const fieldsIn = (components = []) =>
  components.flatMap((component) => [component, ...fieldsIn(component.components)]);

/** Something for all that a step or an outline asks for. Each `choice` gives other answers. */
export function answersTo({ variables, form }, choice) {
  const sample = (values) => values[choice % values.length];
  const fields = fieldsIn(form?.components).filter(
    (field) => field.key && !field.disabled && !field.readonly,
  );
  return Object.fromEntries([
    ...variables.map(({ name, type }) => [name, sample(SAMPLES[type])]),
    ...fields.flatMap(({ key, type, values }) => {
      if (FIELDS[type]) return [[key, sample(SAMPLES[FIELDS[type]])]];
      return /select|radio/.test(type) && values ? [[key, sample(values).value]] : [];
    }),
  ]);
}
