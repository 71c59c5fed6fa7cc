// Fills an Espalier with a sample company. A few projects are made through the API, and the rest are
// copies of their rows under other ids, people and words.
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { sequence } from '../support/diagram.js';

export const FULL = { people: 1_000, projects: 2_000, tasks: 100_000, worklogs: 500_000 };

const TASKS_PER_PROJECT = FULL.tasks / FULL.projects;
const WORKLOGS_PER_TASK = FULL.worklogs / FULL.tasks;
const [TEAM, PHASES, WORDS, BATCH] = [5, 7, 20_000, 100];
const DAY_MS = 86_400_000;

/** A word's frequency falls with its rank, as in a language. The commonest is in a third of all notes. */
export const WORD = `translate(left(md5(floor(power(${WORDS}, random()))::text), 7), '0123456789', 'ghiklmnors')`;
const text = (count) => Array(count).fill(WORD).join(" || ' ' || ");

const OF_PROJECT = {
  projects: 'id = $1',
  tasks: 'project_id = $1',
  processes: 'project_id = $1',
  dependencies: 'project_id = $1',
  assignments: 'project_id = $1',
  passes: 'project_id = $1',
  presses: 'pass_id in (select id from passes where project_id = $1)',
};
const REWORDED = { name: text(3), description: text(8) };

const range = (count) => Array.from({ length: count }, (_, at) => at);
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);

async function processProject(admin, team, presses) {
  const steps = range(TASKS_PER_PROJECT - 1).map((at) => `S${at}`);
  const id = await admin.launch(sequence(...steps), { assignees: { Worker: [team[1]] } });
  for (const step of steps.slice(0, presses)) await admin.press(id, step);
  return id;
}

async function plainProject(admin, team, weeksAgo) {
  const start = dayOf(Date.now() - weeksAgo * 7 * DAY_MS);
  const { id } = await admin.create('/projects', { name: 'Sample plan', start });
  const [edits, leaves] = [[], []];
  for (const parentId of range(PHASES).map(() => randomUUID())) {
    edits.push({ action: 'add', id: parentId, parentId: id, name: 'Phase' });
    for (let at = 1; at < (TASKS_PER_PROJECT - 1) / PHASES; at++) {
      const leaf = randomUUID();
      edits.push({ action: 'add', id: leaf, parentId, name: 'Task', duration: 3 });
      if (leaves.length) edits.push({ action: 'link', from: leaves.at(-1), to: leaf });
      leaves.push(leaf);
    }
  }
  await admin.editMany(id, ...edits);
  for (const [at, leaf] of leaves.entries()) {
    const resourceId = team[1 + (at % (TEAM - 1))];
    await admin.create(`/tasks/${leaf}/assignments`, { resourceId, role: 'Worker' });
  }
  return id;
}

async function originalsOf(admin, db, team) {
  const ids = [];
  for (const presses of [3, 30]) ids.push(await processProject(admin, team, presses));
  for (const weeks of [2, 20]) ids.push(await plainProject(admin, team, weeks));
  const originals = [];
  for (const id of ids) {
    for (const [at, resourceId] of team.entries()) {
      const role = at ? 'Worker' : 'Project manager';
      const { status } = await admin.post(`/tasks/${id}/assignments`, { resourceId, role });
      if (status !== 201 && status !== 409) throw new Error(`Assigning gave ${status}`);
    }
    const rows = {};
    for (const [table, where] of Object.entries(OF_PROJECT)) {
      const found = await db.query(`select to_jsonb(t) as row from ${table} t where ${where}`, [
        id,
      ]);
      rows[table] = found.rows.map(({ row }) => row);
    }
    originals.push(rows);
  }
  return originals;
}

function copyOf(original, number, replaced) {
  for (const { id } of Object.values(original).flat()) replaced.set(id, randomUUID());
  const swap = (id) => replaced.get(id) ?? id;
  const copy = JSON.parse(JSON.stringify(original).replace(/[\da-f]{8}-[\da-f-]{27}/g, swap));
  for (const task of copy.tasks) task.code = task.code.replace(/^[^.]+/, `B${number}`);
  return copy;
}

/** In one statement, because the rows refer to one another. */
async function insert(db, copies) {
  const tables = Object.keys(OF_PROJECT);
  const writes = tables.map((table, at) => {
    const columns = Object.keys(copies[0][table][0]).filter((name) => name !== 'sequence');
    const values = columns.map((name) => (table === 'tasks' && REWORDED[name]) || `"${name}"`);
    return `new_${table} as (insert into ${table} (${columns.map((name) => `"${name}"`)})
      select ${values} from json_populate_recordset(null::${table}, $${at + 1}))`;
  });
  const rows = tables.map((table) => JSON.stringify(copies.flatMap((copy) => copy[table])));
  await db.query(`with ${writes} select`, rows);
}

const LOG_WORK = `
  insert into worklogs (task_id, person_id, day, minutes, note)
  select tasks.id, resource_id, current_date - floor(random() * 700)::int, 60, ${text(5)}
    from tasks, lateral (
      select resource_id from assignments where task_id = tasks.project_id limit ${WORKLOGS_PER_TASK}) team
   where project_id = any($1)`;

/** `share` is 1 for the full size. Everybody's login is `sample` and a number. */
export async function seed(admin, databaseUrl, share) {
  const db = new pg.Client(databaseUrl);
  await db.connect();
  await db.query('select setseed(0.5)');
  const { rows } = await db.query(
    `insert into people (name, login)
     select 'Sample person ' || n, 'sample' || n from generate_series(1, $1) n returning id`,
    [FULL.people * share],
  );
  const people = rows.map(({ id }) => id);
  const teamOf = (number) =>
    range(TEAM).map((at) => people[(Math.floor(number / 2) + at * 7) % people.length]);
  const first = teamOf(0);
  const originals = await originalsOf(admin, db, first);
  await db.query(LOG_WORK, [originals.map(({ projects }) => projects[0].id)]);

  const numbers = range(FULL.projects * share).slice(originals.length);
  for (let at = 0; at < numbers.length; at += BATCH) {
    const copies = numbers.slice(at, at + BATCH).map((number) => {
      const team = new Map(teamOf(number).map((id, seat) => [first[seat], id]));
      return copyOf(originals[number % originals.length], number, team);
    });
    await insert(db, copies);
    await db.query('analyze tasks, assignments');
    await db.query(LOG_WORK, [copies.map(({ projects }) => projects[0].id)]);
  }
  await db.query('vacuum analyze');
  await db.end();
}
