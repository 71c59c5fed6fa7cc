import { sharedAdmin } from '../support/client.js';

let own;
beforeAll(async () => (own = await (await sharedAdmin()).hire('Sample chooser')));

test('options start as the browser’s, and change one at a time', async () => {
  const usual = { language: 'auto', timeZone: 'auto', theme: 'system', homePage: '/steps' };
  expect((await own.patch('/session/options', {})).body).toMatchObject(usual);
  const chosen = { language: 'it', timeZone: 'Asia/Kolkata', homePage: '/tasks?q=a%20b' };
  await own.patch('/session/options', chosen);
  await own.patch('/session/options', { theme: 'dark' });
  expect(await own.read('/session')).toMatchObject({ ...chosen, theme: 'dark' });
});

test.each([
  ['language', 'de'],
  ['theme', 'blue'],
  ...['Mars/Olympus', '+01:00', ''].map((zone) => ['timeZone', zone]),
  ...[
    ...['https://other.invalid/', '//other.invalid', '/\\other.invalid', '/.//other.invalid'],
    ...['/\t/other.invalid', 'steps', '/', '/?a', '/steps/..', '/api/v1/session', '/signed-in'],
  ].map((path) => ['homePage', path]),
])('%s refuses %j', async (field, value) => {
  expect(await own.patch('/session/options', { [field]: value })).toMatchObject({
    status: 422,
    body: { errors: [{ field }] },
  });
});
