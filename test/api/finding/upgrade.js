import { search } from '../../../engine/search/search.js';
import { connect } from '../../../engine/store/connection.js';
import { migrate } from '../../../engine/store/migrate.js';
import { shared } from '../../support/client.js';
import { db, newWord } from './world.js';

test('an owner who is no superuser can build the index, and it has what was there before', async () => {
  const name = newWord();
  await db.raw(`create role ${name} login password '${name}'`);
  await db.raw(`create database ${name} owner ${name}`);
  const url = Object.assign(new URL(shared().databaseUrl), {
    username: name,
    password: name,
    pathname: name,
  });
  const own = connect(url.href, console.warn);
  try {
    await migrate(own, '031-forecasts');
    const [{ id }] = await own('people').insert({ name: 'Sample Zoë' }).returning('id');
    const document = { id, resourceId: id, kind: 'text', title: 'Notes', version: 1 };
    await own('documents').insert({ ...document, changedAt: new Date() });
    await own('documentVersions').insert({
      documentId: id,
      number: 1,
      at: new Date(),
      text: 'Zoe',
    });
    await migrate(own);
    const { items } = await search(
      own,
      { id, isAdmin: false, grants: [] },
      { q: 'zoe', limit: 9 },
      new Date(),
    );
    expect(items.map(({ type }) => type)).toEqual(['person', 'document']);
  } finally {
    await own.destroy();
    await db.raw(`drop database ${name} with (force)`);
    await db.raw(`drop role ${name}`);
  }
});
