import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { LIMITS } from '../../engine/limits.js';
import { Client, eventually, shared } from '../support/client.js';
import { useFolders } from '../support/documents.js';
import { Espalier } from '../support/espalier.js';

const MB = 2 ** 20;
const files = useFolders()();
let api, admin, taskId;

// A process of its own, so that no other test's memory is counted.
beforeAll(async () => {
  const { databaseUrl: DATABASE_URL, temporalAddress: TEMPORAL_ADDRESS } = shared();
  api = await new Espalier(
    { DATABASE_URL, TEMPORAL_ADDRESS, ESPALIER_FILES_DIR: files },
    'api',
  ).start();
  admin = await Client.signIn(api.url);
  taskId = (await admin.plan('')).id;
});
afterAll(() => api.dispose());

const begin = (headers = {}) =>
  request(`${api.url}/api/v1/documents/upload?taskId=${taskId}&filename=film.mov`, {
    method: 'POST',
    headers: { ...admin.headers, ...headers },
  });
const kept = () =>
  readdirSync(files, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
const documents = async () => (await admin.read(`/documents?taskId=${taskId}`)).items;

test('an interrupted upload leaves nothing behind', async () => {
  const sending = begin({ 'content-length': 10 * MB }).on('error', () => {});
  sending.write(Buffer.alloc(MB));
  await eventually(() => expect(kept()).toHaveLength(1));
  sending.destroy();
  await eventually(() => expect(kept()).toEqual([]));
  expect(await documents()).toEqual([]);
  expect(api.output).not.toMatch(/"level":50/);
});

test('a file past the limit is refused before it is sent', async () => {
  const sending = begin({ 'content-length': LIMITS.uploadBytes + 1 }).on('error', () => {});
  sending.write('x');
  const [response] = await once(sending, 'response');
  expect(await json(response)).toMatchObject({
    status: 413,
    detail: expect.stringMatching('1024 MB'),
  });
  sending.destroy();
});

(existsSync('/proc/self/status') ? test : test.skip)(
  '500 MB raise the server’s memory by less than 100 MB',
  async () => {
    const own = (name) => `/proc/${api.child.pid}/${name}`;
    const memory = (field) =>
      RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(own('status'), 'utf8'))[1] / 1024;
    // From here on, the peak is the upload's.
    writeFileSync(own('clear_refs'), '5');
    const before = memory('VmRSS');
    const [sending, digest, chunk] = [begin(), createHash('sha256'), Buffer.alloc(MB, 'sample')];
    for (let sent = 0; sent < 500; sent++) {
      digest.update(chunk);
      if (!sending.write(chunk)) await once(sending, 'drain');
    }
    const [response] = await once(sending.end(), 'response');
    expect(response.resume().statusCode).toBe(201);
    expect(memory('VmHWM') - before).toBeLessThan(100);
    expect(await documents()).toMatchObject([{ newest: { size: 500 * MB } }]);
    expect(kept().map(({ name }) => name)).toEqual([digest.digest('hex')]);
  },
);
