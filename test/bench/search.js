// Times searches among 100,000 tasks and 500,000 worklogs, which are written straight to the tables.
import { connect } from '../../dist/engine/store/connection.js';
import { percentile, rounded, timed } from './measure.js';

const [PROJECTS, TASKS, WORKLOGS, WORDS] = [100, 1000, 5, 20_000];

/** A word's frequency falls with its rank, as in a language. The commonest is in a third of all notes. */
const WORD = `translate(left(md5(floor(power(${WORDS}, random()))::text), 7), '0123456789', 'ghiklmnors')`;
const text = (count) => Array(count).fill(WORD).join(" || ' ' || ");

async function fill(db, roots, personId) {
  await db.raw(
    `insert into tasks
     select task.*
       from tasks root, generate_series(1, ${TASKS}) n, jsonb_populate_record(root, jsonb_build_object(
              'id', gen_random_uuid(), 'parent_id', root.id, 'code', root.code || '.' || n,
              'name', ${text(3)}, 'description', ${text(8)})) task
      where root.id = any(?)`,
    [roots],
  );
  await db.raw(
    `insert into worklogs (task_id, person_id, day, minutes, note)
     select id, ?, start + n, 60, ${text(5)}
       from tasks, generate_series(1, ${WORKLOGS}) n where project_id = any(?)`,
    [personId, roots],
  );
}

export async function search(admin, espalier) {
  const db = connect(espalier.services.databaseUrl, console.warn);
  const roots = [];
  for (let at = 0; at < PROJECTS; at++) roots.push((await admin.plan('')).id);
  for (let at = 0; at < PROJECTS; at += 10) await fill(db, roots.slice(at, at + 10), admin.id);
  await db.raw('vacuum analyze');
  const { rows } = await db.raw(`select ${WORD} as a, ${WORD} as b from generate_series(1, 200)`);
  await db.destroy();

  const worker = await admin.hire('Sample worker');
  for (const id of roots.slice(-3))
    await admin.create(`/tasks/${id}/assignments`, { resourceId: worker.id, role: 'Worker' });
  const supervisor = await admin.hire('Sample supervisor', { roles: ['Supervisor'] });
  const queries = rows.map(
    ({ a, b }, at) => [a, `${a} ${b}`, a.slice(0, 4), `z${a.slice(1)}`][at % 4],
  );
  const table = {};
  for (const [name, person] of Object.entries({ worker, supervisor })) {
    const times = [];
    for (const q of [...queries.slice(0, 20), ...queries])
      times.push(await timed(() => person.read(`/search?${new URLSearchParams({ q })}`)));
    const at = (share) => rounded(percentile(times.slice(20), share));
    table[name] = { 'median, ms': at(0.5), 'p95, ms': at(0.95) };
  }
  console.table(table);
}
