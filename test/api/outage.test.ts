import { once } from 'node:events';
import { createServer } from 'node:net';
import { connect, isOutage } from '../../engine/store/connection.js';
import { shared } from '../support/client.js';

const db = connect(shared().databaseUrl, () => {});
afterAll(() => db.destroy());

const failureOf = (work) =>
  work.then(
    () => 'It did not fail',
    (error) => error,
  );

/** A killed server's sockets are closed or reset, depending on what it had left unread. */
test.each([
  ['closed', (socket) => socket.destroy()],
  ['reset', (socket) => socket.destroy(Object.assign(new Error('reset'), { code: 'ECONNRESET' }))],
])('a connection that is %s under a query is an outage', async (_, cut) => {
  const failure = await failureOf(
    db.transaction(async (trx) => {
      const { connection } = await trx.client.acquireConnection();
      await trx.raw('select pg_sleep(2)').on('query', () => setImmediate(cut, connection.stream));
    }),
  );
  expect(isOutage(failure)).toBe(true);
});

test.each([
  ['hangs up', (socket) => socket.end().resume()],
  ['says nothing', (socket) => socket.resume()],
])('a server that %s is an outage', async (_, greet) => {
  const server = createServer(greet).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const other = connect(`postgres://sample@127.0.0.1:${server.address().port}/sample`, () => {});
  const failure = await failureOf(other.raw('select 1'));
  await other.destroy();
  server.close();
  expect(isOutage(failure)).toBe(true);
});

test('a fault in a query is none, whatever its values say', async () => {
  const failure = await failureOf(db.raw('select ?::int', [' - Connection terminated']));
  expect(failure.message).toContain('Connection terminated');
  expect(isOutage(failure)).toBe(false);
});
