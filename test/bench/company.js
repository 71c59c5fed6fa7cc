// Times what people read all day, in a company of the full size and in one of a tenth of it.
import pg from 'pg';
import { setCheapPassword } from '../support/cheap-passwords.js';
import { Client, PASSWORD } from '../support/client.js';
import { Espalier } from '../support/espalier.js';
import { idling } from './idling.js';
import { percentile, rounded, timed } from './measure.js';
import { FULL, seed, WORD } from './seed.js';

const [ROUNDS, WARM_UP, WORKERS] = [200, 20, 20];

const READS = {
  'My steps': () => '/steps?mine=true',
  'My tasks': () => '/tasks?view=my-tasks',
  'All tasks': () => '/tasks',
  'Overdue tasks': () => '/tasks?view=overdue',
  Projects: () => '/projects',
  Timesheet: () => '/timesheet',
  Search: ({ a, b }, round) => {
    const q = [a, `${a} ${b}`, a.slice(0, 4), `z${a.slice(1)}`][round % 4];
    return `/search?${new URLSearchParams({ q })}`;
  },
};

/** Who reads and what they search for, in an Espalier that has been seeded. */
export async function readersOf({ url, services: { databaseUrl } }) {
  const db = new pg.Client(databaseUrl);
  await db.connect();
  await db.query(
    `insert into grants (person_id, role_id)
     select people.id, roles.id from people, roles
      where login = $1 and roles.name = 'Supervisor' on conflict do nothing`,
    [`sample${WORKERS + 1}`],
  );
  await db.query('select setseed(0.25)');
  const { rows: words } = await db.query(
    `select ${WORD} as a, ${WORD} as b from generate_series(1, ${WARM_UP + ROUNDS})`,
  );
  const counts = Object.keys(FULL).map((table) => `(select count(*)::int from ${table}) ${table}`);
  const { rows } = await db.query(`select ${counts}`);
  await db.end();

  const people = [];
  for (let number = 1; number <= WORKERS + 1; number++) {
    await setCheapPassword(databaseUrl, `sample${number}`, PASSWORD);
    people.push(await Client.signIn(url, `sample${number}`, PASSWORD));
  }
  return { size: rows[0], words, workers: people.slice(0, -1), supervisor: people.slice(-1) };
}

/** The two sizes take turns, so that both meet the same noise. */
export async function compare(sizes, reads = READS) {
  for (const role of ['workers', 'supervisor']) {
    const table = {};
    for (const [name, pathOf] of Object.entries(reads)) {
      const times = sizes.map(() => []);
      for (let round = 0; round < WARM_UP + ROUNDS; round++) {
        for (const [at, { words, [role]: people }] of sizes.entries()) {
          const path = pathOf(words[round], round);
          times[at].push(await timed(() => people[round % people.length].read(path)));
        }
      }
      const [full, tenth] = times.map((each) => percentile(each.slice(WARM_UP), 0.95));
      table[`${name}, ${role}`] = {
        'median ms': rounded(percentile(times[0].slice(WARM_UP), 0.5)),
        'p95 ms': rounded(full),
        'p95 at a tenth': rounded(tenth),
        'times that': rounded(full / tenth, 2),
      };
    }
    console.table(table);
  }
}

/** Finding a whole company new, these would work through all of it beside the measurement. */
async function pauseJobs(admin) {
  const { items } = await admin.read('/scheduled-jobs');
  for (const { id } of items.filter(({ key }) => ['alerts', 'forecasts'].includes(key)))
    await admin.patch(`/scheduled-jobs/${id}`, { isPaused: true });
}

export async function company(admin, espalier) {
  const small = await new Espalier().start();
  try {
    const other = await Client.signIn(small.url);
    await Promise.all([admin, other].map(pauseJobs));
    await Promise.all([
      seed(admin, espalier.services.databaseUrl, 1),
      seed(other, small.services.databaseUrl, 0.1),
    ]);
    const sizes = [await readersOf(espalier), await readersOf(small)];
    console.table({ full: sizes[0].size, tenth: sizes[1].size });
    await compare(sizes);
    await small.dispose();
    await idling(espalier);
  } finally {
    await small.dispose();
  }
}
