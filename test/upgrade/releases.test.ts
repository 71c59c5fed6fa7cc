import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { openArchive } from '../../engine/backup/archive.js';
import { connect } from '../../engine/store/connection.js';
import { migrate } from '../../engine/store/migrate.js';
import { Client, eventually, shared } from '../support/client.js';
import { outsideServices, sql } from '../support/databases.js';
import { Espalier } from '../support/espalier.js';

const FOLDER = 'test/fixtures/releases';

/** A new database, as the release whose last migration is `last` left it. Gives its address. */
async function loadRows(last, tables) {
  const name = `release_${crypto.randomUUID().slice(0, 8)}`;
  await sql(shared().databaseUrl, `create database ${name}`);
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

/** As an operator would: from the embedded PostgreSQL that made it to an outside one. */
async function restored(file, { secretKey }) {
  const { DATABASE_URL } = await outsideServices();
  const espalier = new Espalier({ DATABASE_URL, ESPALIER_SECRET_KEY: secretKey });
  expect(await espalier.run(['restore', file])).toEqual({
    code: 0,
    output: expect.stringMatching(/^Restored .*\n$/),
  });
  const { manifest, close } = await openArchive(file);
  close();
  // A migration that removes a table, or rows, has to be allowed for here.
  const lacking = manifest.tables.map(
    ({ name, rows }) => `select '${name}' as name from ${name} having count(*) < ${rows}`,
  );
  expect(await sql(DATABASE_URL, lacking.join(' union all '))).toEqual([]);
  return espalier;
}

/** Days pass, and a shipped role may gain permissions. All else must be as it was. */
const lasting = (path, answer) =>
  JSON.parse(JSON.stringify(answer), (key, value) => {
    if (key === 'today' || (path === '/deletions' && /^at$|At$/.test(key))) return undefined;
    return key === 'permissions' ? expect.arrayContaining(value) : value;
  });

/** One person's assignments in one role were recorded in no particular order. */
const inOrder = (answer) =>
  answer.assignments
    ? { ...answer, assignments: answer.assignments.toSorted((a, b) => a.id.localeCompare(b.id)) }
    : answer;

const RELEASES = readdirSync(FOLDER).flatMap((file) => /^(.*)\.json\.gz$/.exec(file)?.[1] ?? []);

test.each(RELEASES)('what %s stored opens whole, and runs on', async (release) => {
  const recorded = JSON.parse(gunzipSync(readFileSync(`${FOLDER}/${release}.json.gz`)));
  // A release from before backups has its rows here.
  const { tables, answers, token, running, timed } = recorded;
  const espalier = tables
    ? new Espalier({ DATABASE_URL: await loadRows(release, tables) })
    : await restored(`${FOLDER}/${release}.zip`, recorded);
  // Or the trash would have expired by some day's test.
  await sql(espalier.settings.DATABASE_URL, 'update deletions set at = now()');
  try {
    const { url } = await espalier.start();
    const admin = await Client.signIn(url);
    for (const [path, answer] of Object.entries(answers))
      expect({ [path]: inOrder(await admin.read(path)) }).toMatchObject({
        [path]: lasting(path, inOrder(answer)),
      });
    expect(await admin.read('/system/consistency')).toMatchObject({ faulty: [], next: null });

    const worker = new Client(url, { authorization: `Bearer ${token}` });
    await worker.press(running, 'Right');
    await worker.press(running, 'Review', { outcome: 'fine' });
    expect(await admin.tasks(running)).toMatchObject({
      root: { status: 'done' },
      Review: { pass: 2 },
    });
    await worker.create('/projects', { name: 'By a role from before' });
    if (!timed) return;

    await eventually(() => admin.step(timed, 'Woken'));
    await admin.create('/messages', { name: 'Sample go', projectId: timed });
    expect(await admin.statuses(timed)).toEqual({
      Woken: 'active/1',
      Told: 'active/1',
      Later: 'waiting/0',
    });
  } finally {
    await espalier.dispose();
  }
});
