import { LIMITS } from '../../engine/limits.js';
import { startWebServer } from '../support/actions.js';
import { problem } from '../support/client.js';
import * as d from '../support/diagram.js';
import { useInboxes } from '../support/inbox.js';
import { MONDAY, workshop } from '../support/time.js';

const { db } = useInboxes();

let admin, boss, worker, plan, tasks;
beforeAll(async () => {
  ({ admin, boss, worker, plan } = await workshop());
  tasks = await plan();
});

test('a step’s deadline is in the agenda until it is completed, and then the step is suggested', async () => {
  const xml = d.diagram(
    d.start(),
    d.step('A', { 'espalier:due': 'P9D' }),
    d.step('B'),
    d.path('start', 'A', 'B'),
  );
  const id = await admin.launch(xml, { assignees: { A: [worker.id] } });
  const { id: passId, taskId, dueAt } = await worker.step(id, 'A');
  const agenda = async () =>
    (await worker.read(`/timesheet/agenda?week=${dueAt.slice(0, 10)}`)).items;
  expect(await agenda()).toMatchObject([{ kind: 'deadline', taskId, at: dueAt }]);
  await worker.press(id, 'A');
  expect(await agenda()).toEqual([]);
  const { at } = await db('presses').first().where({ passId });
  const { items } = await worker.read(`/work-suggestions?day=${at.slice(0, 10)}`);
  expect(items).toMatchObject([{ task: { id: taskId }, note: 'Completed the step' }]);
  await admin.remove(`/tasks/${id}`);
});

describe('suggestions', () => {
  const commit = (id, author, message) =>
    `commit ${String(id).padStart(7, '0')}\nAuthor: ${author}\nDate: 2077-03-02 10:00\n\n    ${message}\n\n`;
  const commits = (count) => Array.from({ length: count }, (_, id) => commit(id, 'a', id)).join('');

  test('come from what one touched', async () => {
    const { at } = await worker
      .create(`/tasks/${tasks.Cut}/posts`, { text: 'Sawn' })
      .then(({ id }) => db('posts').first().where({ id }));
    const path = `/work-suggestions?day=${at.slice(0, 10)}`;
    expect((await worker.read(path)).items).toMatchObject([
      { task: { id: tasks.Cut }, note: 'Wrote in the diary', isLogged: false },
    ]);
    expect((await boss.read(path)).items).toEqual([]);
  });

  test('come from one’s own commits, name only tasks that one may log on, and know what is logged', async () => {
    const { Cut, Secret } = await admin.tasks(tasks.id);
    const text =
      commit(1, worker.name, `${Secret.code} ${Cut.code}: saw @2h`) + commit(2, 'Other', 'Theirs');
    const { items } = await worker.create('/work-suggestions/log', text);
    expect(items).toMatchObject([
      { day: '2077-03-02', minutes: 120, task: { id: Cut.id }, isLogged: false },
    ]);
    await worker.create('/worklogs', {
      items: [{ taskId: Cut.id, day: MONDAY, minutes: 5, source: items[0].key }],
    });
    expect((await worker.create('/work-suggestions/log', text)).items).toMatchObject([
      { isLogged: true },
    ]);
    expect(await boss.create('/work-suggestions/log', text)).toMatchObject({
      author: null,
      items: [],
    });
    expect((await boss.create('/work-suggestions/log?author=Other', text)).items).toMatchObject([
      { note: 'Theirs' },
    ]);
  });

  test('come from a feed on an allowed host, a limited number of times', async () => {
    const web = await startWebServer();
    const entry = '<entry><title>Saw</title><updated>2077-03-02T10:00:00Z</updated></entry>';
    web.answer = ({ url }) => ({
      body: url === '/feed' ? `<feed>${entry}</feed>` : 'Private words',
    });
    const ask = (path) => boss.post('/work-suggestions/feed', { url: web.url + path });
    try {
      expect((await ask('/feed')).status).toBe(422);
      expect(web.requests).toEqual([]);
      await admin.create('/allowed-hosts', { host: web.host, isPrivate: true });
      expect((await ask('/feed')).body.items).toMatchObject([{ note: 'Saw', task: null }]);
      expect(await ask('/other')).toMatchObject(problem(422, 'unreadable_log', /not an Atom feed/));
      await Promise.all(Array.from({ length: LIMITS.feedReadsPerPerson - 3 }, () => ask('/feed')));
      expect(web.requests).toHaveLength(LIMITS.feedReadsPerPerson - 1);
      expect((await ask('/feed')).status).toBe(429);
    } finally {
      await web.close();
    }
  });

  test.each([
    [LIMITS.worklogsPerChange, /shorter period/],
    [LIMITS.commitsPerLog, /Shorten it/],
  ])('are refused for more than %i commits', async (most, advice) => {
    expect(await worker.post('/work-suggestions/log', commits(most + 1))).toMatchObject(
      problem(422, 'too_many_commits', advice),
    );
  });
});
