export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** Adds and lists resources whose names end in a mark that no other test has. */
export function roster(admin) {
  const mark = crypto.randomUUID().slice(0, 8);
  const named = (name) => `Sample ${name} ${mark}`;
  const add = async (name, more) =>
    (await admin.create('/people', { name: named(name), ...more })).id;
  const short = ({ items }) => items.map(({ name }) => name.split(' ')[1]).join(' ');
  return {
    ...{ mark, named, add, short },
    unit: (name, parentId, more) => add(name, { kind: 'department', parentId, ...more }),
    hire: (name, more) => admin.hire(named(name), more),
    list: async (caller, query = '') => short(await caller.read(`/people?q=${mark}&${query}`)),
  };
}
