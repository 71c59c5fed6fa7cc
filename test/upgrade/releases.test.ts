import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { connect } from '../../engine/store/connection.js';
import { migrate } from '../../engine/store/migrate.js';
import { Client, shared } from '../support/client.js';
import { Espalier } from '../support/espalier.js';

const FOLDER = 'test/fixtures/releases';

/** A new database, as the release whose last migration is `last` left it. Gives its address. */
async function restore(last, tables) {
  const name = `release_${crypto.randomUUID().slice(0, 8)}`;
  const server = connect(shared().databaseUrl, console.warn);
  await server.raw(`create database ${name}`);
  await server.destroy();
  const url = Object.assign(new URL(shared().databaseUrl), { pathname: name }).href;
  const db = connect(url, console.warn);
  await migrate(db, last);
  await db.transaction(async (trx) => {
    await trx.raw('set local session_replication_role = replica');
    await trx.raw(`truncate ${Object.keys(tables).join()}`);
    for (const [table, rows] of Object.entries(tables)) {
      const { rows: columns } = await trx.raw(
        `select column_name as name, pg_get_serial_sequence(table_name, column_name) as counter
           from information_schema.columns
          where table_schema = 'public' and table_name = ? and is_generated = 'NEVER'`,
        [table],
      );
      const list = columns.map((column) => `"${column.name}"`).join();
      await trx.raw(
        `insert into ${table} (${list}) overriding system value
         select ${list} from json_populate_recordset(null::${table}, ?)`,
        [JSON.stringify(rows)],
      );
      for (const { name: column, counter } of columns.filter((each) => each.counter))
        await trx.raw(`select setval(?, max("${column}")) from ${table}`, [counter]);
    }
  });
  await db.destroy();
  return url;
}

/** Days pass, and a shipped role may gain permissions. All else must be as it was. */
const lasting = (answer) =>
  JSON.parse(JSON.stringify(answer), (key, value) => {
    if (key === 'today') return undefined;
    return key === 'permissions' ? expect.arrayContaining(value) : value;
  });

test.each(readdirSync(FOLDER))('what %s stored opens whole, and runs on', async (file) => {
  const { tables, answers, token, running } = JSON.parse(
    gunzipSync(readFileSync(`${FOLDER}/${file}`)),
  );
  const espalier = new Espalier({ DATABASE_URL: await restore(file.split('.')[0], tables) });
  try {
    const { url } = await espalier.start();
    const admin = await Client.signIn(url);
    for (const [path, answer] of Object.entries(answers))
      expect({ [path]: await admin.read(path) }).toMatchObject({ [path]: lasting(answer) });

    const worker = new Client(url, { authorization: `Bearer ${token}` });
    await worker.press(running, 'Right');
    await worker.press(running, 'Review', { outcome: 'fine' });
    expect(await admin.tasks(running)).toMatchObject({
      root: { status: 'done' },
      Review: { pass: 2 },
    });
    await worker.create('/projects', { name: 'By a role from before' });
  } finally {
    await espalier.dispose();
  }
});
