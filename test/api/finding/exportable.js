import { EXPORTS } from '../../../engine/export/lists/index.js';
import { sharedAdmin } from '../../support/client.js';

/** The routes with pages that have no export, by the reason. */
const WITHOUT = {
  'part of one thing’s page': [
    ...['passes', 'history', 'posts', 'meetings', 'costs/history'].map(
      (end) => `/tasks/{id}/${end}`,
    ),
    ...['/issues/{id}/history', '/issues/{id}/comments', '/roles/{id}/holders'],
    ...['/people/{id}/steps', '/people/{id}/absences'],
  ],
  'texts to read, not rows': [...['/conversations/{id}/messages', '/sticky-notes'], '/kept-mail'],
  'settings, and what pickers offer': [
    ...['/devices', '/tokens', '/subscriptions', '/drafts', '/protocols', '/basecamp/imports'],
    '/default-assignees',
  ],
  'the findings of a check': ['/system/consistency'],
  'another export has its rows': ['/tasks/{id}/worklogs'],
};

let document;
beforeAll(async () => (document = await (await sharedAdmin()).read('/openapi.json')));
const pathOf = ({ route }) => route.replace(':id', '{id}');

test('every list with pages has an export, or a reason why not', () => {
  const settled = [...Object.values(EXPORTS).map(pathOf), ...Object.values(WITHOUT).flat()];
  const paged = Object.keys(document.paths).filter((path) =>
    document.paths[path].get?.parameters?.some(({ name }) => name === 'cursor'),
  );
  expect(paged).toContain('/tasks');
  expect(paged.filter((path) => !settled.includes(path))).toEqual([]);
});

test('every column is a field of its list, and none is an id', () => {
  function inner(schema) {
    const next =
      document.components.schemas[schema?.$ref?.split('/').at(-1)] ??
      schema?.anyOf?.[0] ??
      schema?.items;
    return next ? inner(next) : schema;
  }
  const faults = Object.values(EXPORTS).flatMap((list) => {
    const { schema } = document.paths[pathOf(list)].get.responses[200].content['application/json'];
    return (list.rows ? [] : list.columns).flatMap(({ path }) => {
      const keys = ['items', ...path.split('.')];
      const field = keys.reduce((at, key) => inner(at?.properties?.[key]), inner(schema));
      return field && field.format !== 'uuid' && !field.properties ? [] : `${list.route} ${path}`;
    });
  });
  expect(faults).toEqual([]);
});
