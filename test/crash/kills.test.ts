import { setTimeout as sleep } from 'node:timers/promises';
import { startMailServer } from '../support/actions.js';
import { eventually } from '../support/client.js';
import { commandFaults, courseFaults, mailFaults, treeFaults } from './audit.js';
import { Callers } from './callers.js';
import { Cluster } from './cluster.js';
import { Load, PROCESS } from './load.js';
import { testLongProject } from './long-project.js';
import { IS_FULL, report, seeded } from './size.js';

const SIZE = IS_FULL
  ? { projects: 200, clients: 16, rounds: 14, mostBetweenKills: 80 }
  : { projects: 6, clients: 4, rounds: 1, mostBetweenKills: 6 };
const SEED = Number(process.env.SEED ?? 1);
const PATIENCE_MS = 300_000;

const cluster = new Cluster();
const callers = new Callers(cluster, seeded(SEED));
const random = seeded(SEED + 1);
let smtp;

beforeAll(async () => {
  smtp = await startMailServer();
  await cluster.start({ apis: 2, workers: 2, settings: { SMTP_URL: smtp.url } });
});
afterAll(() => {
  callers.isStopped = true;
  return Promise.all([cluster.dispose(), smtp?.close()]);
});

async function within(check) {
  await eventually(() => callers.isStopped || check(), PATIENCE_MS);
  if (callers.isStopped) throw new Error('The run is over');
}

/** Kills come after a seeded number of acknowledged commands, so each one hits work under way. */
async function someCommands() {
  const count = callers.acknowledged + 2 + random(SIZE.mostBetweenKills);
  await within(() => expect(callers.acknowledged).toBeGreaterThanOrEqual(count));
  await sleep(random(100));
}

/** The other of its kind has to carry the load before it comes back. */
async function killOneOf(processes) {
  const victim = processes[random(processes.length)];
  await cluster.kill(victim);
  await someCommands();
  await cluster.revive(victim);
}

const KILLS = {
  API: () => killOneOf(cluster.apis),
  worker: () => killOneOf(cluster.workers),
  Temporal: () => cluster.killServer('temporal'),
  PostgreSQL: () => cluster.killServer('postgresql'),
};

/** Each round kills one of each kind, in a seeded order. */
async function killAtSeededMoments() {
  for (let round = 0; round < SIZE.rounds; round++) {
    for (const left = Object.keys(KILLS); left.length;) {
      await someCommands();
      const [kind] = left.splice(random(left.length), 1);
      await KILLS[kind]();
      expect(await cluster.withDatabase(treeFaults)).toEqual([]);
    }
  }
}

const allFaults = async (db, mails = smtp.mails) => [
  ...(await treeFaults(db)),
  ...(await commandFaults(db, callers.commands)),
  ...(await courseFaults(db, callers.commands)),
  ...mailFaults(mails, callers.commands),
];

function reportFigures(seconds) {
  const count = (fate) => callers.commands.filter((each) => each.fate === fate).length;
  const mails = new Set(smtp.mails.map(({ messageId }) => messageId)).size;
  const rounds = callers.commands.filter((c) => c.fate === 'done' && c.elementId === 'Draft');
  report(
    `Seed ${SEED}: ${SIZE.projects} projects, ${SIZE.rounds} kills each of ${Object.keys(KILLS).join(', ')}, ${seconds} s`,
    `Commands: ${count('done')} acknowledged, ${count('refused')} refused, ${count('unchanged')} answered 503; ${callers.repeats} repeats under a key`,
    `Timers: ${rounds.length + SIZE.projects}. Mails: ${mails}, and ${smtp.mails.length - mails} further copies`,
  );
}

testLongProject(cluster);

test(
  'two APIs and two workers lose nothing and do nothing twice, while they and their servers are killed',
  async () => {
    const began = Date.now();
    const { key: definition } = await cluster.admin.create('/definitions', PROCESS);
    const watcher = { name: 'Sample Ada', login: 'ada', email: 'ada@example.com' };
    const { id: watcherId } = await cluster.admin.create('/people', {
      ...watcher,
      password: 'test-password',
    });
    const load = new Load(callers, { ...SIZE, definition, watcherId });

    let isThrough = false;
    await Promise.all([
      load.run().then(() => (isThrough = true)),
      killAtSeededMoments().then(async () => {
        load.isEnding = true;
        await within(() =>
          expect({ isThrough, left: load.waiting }).toEqual({ isThrough: true, left: [] }),
        );
      }),
    ]);
    await within(() => expect(mailFaults(smtp.mails, callers.commands)).toEqual([]));
    reportFigures(Math.round((Date.now() - began) / 1000));

    expect(await cluster.withDatabase(allFaults)).toEqual([]);
    expect(callers.faults).toEqual([]);
    expect(cluster.deaths).toEqual([]);
  },
  IS_FULL ? 3_600_000 : 400_000,
);

describe('the audit finds', () => {
  const one = (table, where = 'true') => `id = (select id from ${table} where ${where} limit 1)`;
  const markOf = (isWanted) => callers.commands.find(isWanted).mark;

  test.each([
    [
      'a lost press',
      `delete from presses where ${one('presses', "comment like 'press-%'")}`,
      /done\), effects: 0/,
    ],
    [
      'a press that applied twice',
      `insert into presses (id, pass_id, for_people, outcomes, label, comment, variables, at)
       select gen_random_uuid(), pass_id, for_people, outcomes, label, comment, variables, at
         from presses where comment like 'press-%' limit 1`,
      /done\), effects: 2/,
    ],
    [
      'a timer that fired twice',
      `insert into timeline (process_id, at, element_id, type, text)
       select process_id, at, element_id, type, text from timeline where element_id = 'Late'`,
      /timers and actions: .*Late Late/,
    ],
    [
      'a tree that is ahead of its engine',
      `update tasks set status = 'done' where ${one('tasks', "element_id = 'Close'")}`,
      /active tasks: nothing, and not Close/,
    ],
    [
      'an engine that has lost its token',
      `update processes set state = '{"engine": null, "waits": []}'`,
      /active tasks: Close, and not nothing/,
    ],
  ])('%s', async (_, damage, fault) => {
    const faults = await cluster.withDatabase((db) => db.query(damage).then(() => allFaults(db)));
    expect(faults).toContainEqual(expect.stringMatching(fault));
  });

  test('a command that took effect after its 503', async () => {
    const told = [{ mark: markOf(({ fate }) => fate === 'done'), fate: 'unchanged' }];
    expect(await cluster.withDatabase((db) => commandFaults(db, told))).toHaveLength(1);
  });

  test('a lost mail, and a copy under another id', () => {
    const [first] = smtp.mails;
    const others = smtp.mails.filter(({ messageId }) => messageId !== first.messageId);
    const twice = [...smtp.mails, { ...first, messageId: '<other@example.com>' }];
    expect(mailFaults(others, callers.commands)).toEqual([expect.stringMatching(/: 0, and not 1/)]);
    expect(mailFaults(twice, callers.commands)).toEqual([expect.stringMatching(/: 2, and not 1/)]);
  });
});
