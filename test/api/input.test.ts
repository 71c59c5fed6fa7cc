import { LIMITS } from '../../engine/limits.js';
import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin;
beforeAll(async () => (admin = await sharedAdmin()));

const nested = (depth) => (depth ? { deeper: nested(depth - 1) } : 1);

test.each([
  ['broken JSON', '{"name":', 400, 'malformed_json', /not valid JSON/],
  ['JSON that isn’t UTF-8', Buffer.from('{"name":"é"}', 'latin1'), 400, 'malformed_json', /UTF-8/],
  ['no name', {}, 422, 'invalid_request', /name: Required/],
  ['a blank name', { name: ' ' }, 422, 'invalid_request', /name: Give a name/],
  ['a long name', { name: 'x'.repeat(LIMITS.nameCharacters + 1) }, 422, 'invalid_request', /200/],
  ['a misspelt field', { name: 'x', strat: '2027-03-01' }, 422, 'invalid_request', /strat/],
  [
    'a day that doesn’t exist',
    { name: 'x', start: '2027-02-30' },
    422,
    'invalid_request',
    /YYYY-MM-DD/,
  ],
  ['a day out of range', { name: 'x', start: '0027-03-01' }, 422, 'invalid_request', /from 1970/],
  ['a NUL', { name: 'a\0b' }, 422, 'invalid_text', /NUL/],
  [
    'half a surrogate pair',
    { name: 'x', variables: { a: '\ud800' } },
    422,
    'invalid_text',
    /surrogate/,
  ],
  [
    'deep nesting',
    { name: 'x', variables: nested(LIMITS.jsonDepth) },
    422,
    'too_deep',
    /20 levels/,
  ],
  ['a large body', { name: 'x'.repeat(LIMITS.jsonBytes) }, 413, 'too_large', /256 KB/],
])('%s gets a problem that says what is wrong', async (_, body, status, code, detail) => {
  const answer = await admin.post('/projects', body);
  expect(answer).toMatchObject(problem(status, code, detail));
  expect(answer.headers.get('content-type')).toMatch('application/problem+json');
});

test('a large file is refused', async () => {
  expect(await admin.post('/definitions', Buffer.alloc(LIMITS.fileBytes + 1))).toMatchObject(
    problem(413, 'too_large', /5 MB/),
  );
});

test('variables can’t grow past their limit press by press', async () => {
  const half = 'x'.repeat(LIMITS.variablesBytes / 2);
  const id = await admin.launch(d.sequence('A'), { variables: { one: half } });
  const answer = await admin.post(`/steps/${(await admin.step(id, 'A')).id}/complete`, {
    variables: { two: half },
  });
  expect(answer).toMatchObject(problem(422, 'variables_too_large'));
});

test('addresses that lead nowhere', async () => {
  for (const path of [
    '/nothing',
    '/projects/7',
    `/tasks/${crypto.randomUUID()}`,
    '/definitions/%00',
    '/definitions/%E0',
  ]) {
    expect(await admin.get(path)).toMatchObject(problem(404, 'not_found'));
  }
  expect(await admin.delete('/steps')).toMatchObject(problem(405, 'method_not_allowed', /GET/));
  expect(await admin.get('/people?limit=1001')).toMatchObject(
    problem(422, 'invalid_request', /limit/),
  );
});

test('text comes back as it was sent', async () => {
  const name = `Ünï'); drop table tasks; -- ? :records $1 \\ <b> 🌳`;
  const variables = { snake_case: { camelCase: [name] }, constructor: 1 };
  const id = await admin.launch(
    d.diagram(d.start(), d.step('__proto__', { name }), d.path('start', '__proto__')),
    { name, variables },
  );
  expect(await admin.read(`/projects/${id}`)).toMatchObject({ name, variables });
  expect(await admin.steps(id)).toMatchObject([{ name, elementId: '__proto__' }]);
  await admin.press(id, '__proto__', { comment: name });
  expect((await admin.read(`/projects/${id}`)).status).toBe('done');
});
