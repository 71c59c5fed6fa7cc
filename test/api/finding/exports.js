import { EXPORTS } from '../../../engine/export/lists/index.js';
import { readXlsx } from '../../../engine/tables/xlsx.js';
import { actionTask } from '../../support/actions.js';
import { at } from '../../support/agenda.js';
import { foundArea } from '../../support/areas.js';
import { eventually, problem } from '../../support/client.js';
import { assign, DAY, spend } from '../../support/costs.js';
import * as d from '../../support/diagram.js';
import { download } from '../../support/documents.js';
import { schedule } from '../../support/scheduler.js';
import { db, define, exported, exportOf, fill, logWork, newWord, team } from './world.js';

const [secret, name] = [newWord(), `Sample ${newWord()}`];
const WEEK = { from: DAY, to: '2077-03-05' };
const daysAhead = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
let w;

/** A process with an open step and an incident, which has sent a mail and is being migrated. */
async function launchSecret(admin, insider) {
  const key = `test-${secret}`;
  const xml = (...more) =>
    d.file(
      d.processXml(
        key,
        ...[d.start(), d.and('fork'), d.step(secret), ...more],
        actionTask('Tell', 'mail', { to: 'ada@example.com', subject: secret }),
        actionTask(`${secret}_fails`, 'mail', { to: '{{ nobody }}', subject: 'x' }),
        d.path('start', 'fork', 'Tell', `${secret}_fails`),
        d.path('fork', secret),
      ),
    );
  const id = await admin.launch(xml(), {
    name: secret,
    variables: { nobody: 'no address' },
    assignees: { [secret]: [insider.id], 'Project manager': [insider.id] },
  });
  await eventually(async () =>
    expect((await admin.read(`/processes/${id}`)).incidents).toHaveLength(1),
  );
  await admin.create('/definitions', xml(d.step('Later'), d.path(secret, 'Later')));
  await admin.create('/migrations', { key, from: 1, to: 2 });
  return id;
}

describe('exports', () => {
  // The worker is on a task beside the secret one. The neighbour manages another area.
  beforeAll(async () => {
    const { admin, worker, id, Other: taskId, Gone } = await team('Own Other:5 Gone');
    const insider = await admin.hire(name, { jobTitle: secret, hourlyCost: 50 });
    for (const each of [id, taskId, Gone]) await admin.edit(each, { name: secret });
    await admin.remove(`/tasks/${Gone}`);
    await assign(admin, id, insider, 'Project manager');
    await assign(admin, taskId, insider, 'Worker', { estimateMinutes: 600 });
    await logWork(insider, taskId, { note: secret });
    await spend(admin, taskId, '12.50', secret);
    const issue = await admin.create('/issues', { taskId, title: secret });
    await admin.create('/documents', { taskId, title: secret, text: 'x' });
    for (const [holder, path] of Object.entries({
      task: `/tasks/${taskId}`,
      issue: `/issues/${issue.id}`,
      resource: `/people/${insider.id}`,
    }))
      await fill(admin, path, [await define(admin, holder, 'text'), secret]);

    const approver = await admin.hire('Sample approver');
    await assign(admin, id, approver, 'Project manager');
    const rule = { milestones: false, budgets: true, approverIds: [approver.id] };
    expect((await admin.put(`/projects/${id}/approval-rule`, rule)).status).toBe(200);
    await insider.create('/approvals', { kind: 'budget', taskId, amount: '900', reason: secret });
    const event = await insider.create('/events', { title: secret, isPrivate: true, ...at(1, 9) });
    const meeting = await insider.create('/meetings', { eventId: event.id });
    await insider.create(`/meetings/${meeting.id}/points`, { title: secret });
    await insider.create('/conversations', { to: [approver.id], subject: secret, text: 'x' });
    await insider.create('/boards', { name: secret });
    const { manager: publisher, id: areaId } = await foundArea(admin);
    await publisher.create('/news', { areaId, title: secret, text: 'x' });
    const counter = await admin.create('/protocols', { name: newWord(), isOpen: true });
    await insider.create(`/protocols/${counter.id}/numbers`, { subject: secret });
    const job = await schedule(admin, { name: secret });
    const received = { id: crypto.randomUUID(), at: new Date(), outcome: 'ignored', reason: 'x' };
    await db('receivedMail').insert({ ...received, fingerprint: secret, subject: secret });
    const processId = await launchSecret(admin, insider);
    const neighbour = (await foundArea(admin)).manager;
    w = { admin, worker, insider, neighbour, publisher, id, taskId, processId, counter, job };
    await eventually(async () =>
      expect(JSON.stringify(await insider.read('/notifications'))).toContain(secret),
    );
  });
  afterAll(() => w.admin.remove(`/scheduled-jobs/${w.job.id}`));

  /**
   * For each list: how to ask for the part that holds the secret. The insider is to find it, unless
   * `by` says otherwise. Where a list has no text but people's names, the insider's is the secret.
   */
  const ASKED = {
    tasks: () => ({ projectId: w.id }),
    projects: () => ({ q: secret }),
    tree: () => ({ id: w.id }),
    assignments: () => ({ id: w.id }),
    portfolio: () => ({}),
    costs: () => ({ id: w.taskId }),
    'additional-costs': () => ({ id: w.taskId }),
    deletions: () => ({}),
    steps: () => ({ projectId: w.processId }),
    approvals: () => ({ taskId: w.taskId }),
    definitions: () => ({ by: 'admin', openTo: 'neighbour' }),
    processes: () => ({}),
    incidents: () => ({ id: w.processId }),
    timeline: () => ({ id: w.processId }),
    migrations: () => ({ by: 'admin' }),
    issues: () => ({ q: secret }),
    people: () => ({ q: name }),
    documents: () => ({ q: secret }),
    'protocol-numbers': () => ({ id: w.counter.id }),
    agenda: () => ({ ...WEEK, personId: w.insider.id }),
    meetings: () => ({}),
    conversations: () => ({}),
    boards: () => ({}),
    news: () => ({ by: 'publisher' }),
    notifications: () => ({}),
    worklogs: () => ({ personId: w.insider.id }),
    'work-totals': () => ({ personId: w.insider.id, groupBy: 'project', thenBy: 'task' }),
    timesheet: () => ({ week: DAY, personId: w.insider.id }),
    'missing-time': () => ({
      ...{ from: daysAhead(-8), to: daysAhead(0), personId: w.insider.id },
      sign: name,
    }),
    load: () => ({ ...WEEK, personIds: w.insider.id, sign: name }),
    'planned-hours': () => ({ ...WEEK, personId: w.insider.id }),
    audit: () => ({ q: secret, by: 'admin' }),
    'mail-log': () => ({ q: secret, by: 'admin' }),
    'received-mail': () => ({ q: secret, by: 'admin' }),
    'scheduled-jobs': () => ({ by: 'admin' }),
  };

  test.each(Object.keys(EXPORTS))(
    'the export of %s has a secret only for its readers',
    async (list) => {
      if (!ASKED[list]) throw new Error(`Put the secret into ${list}, and add the list to ASKED.`);
      const { by = 'insider', openTo, sign = secret, ...query } = ASKED[list]();
      const address = exportOf(list, { ...query, format: 'csv' });
      const whole = await w[by].read(address);
      expect(whole).toContain(sign);
      expect(whole).not.toContain(w.insider.id);

      const route = `${EXPORTS[list].route.replace(':id', query.id)}?${new URLSearchParams(query)}`;
      for (const caller of ['worker', 'neighbour']) {
        const { status, body } = await w[caller].get(address);
        expect([caller, status]).toEqual([caller, (await w[caller].get(route)).status]);
        expect([caller, JSON.stringify(body).includes(sign)]).toEqual([caller, caller === openTo]);
      }
    },
  );

  test('the lists that can grow long are narrowed by example', async () => {
    for (const [list, field, by = 'insider'] of [
      ['steps', 'project'],
      ['processes', 'definition'],
      ['deletions', 'project'],
      ['meetings', 'points'],
      ['protocol-numbers', 'subject'],
      ['portfolio', 'name'],
      ['notifications', 'task'],
      ['notifications', 'project'],
      ['news', 'title', 'publisher'],
      ['migrations', 'definition', 'admin'],
      ['definitions', 'name', 'admin'],
      ['audit', 'subject', 'admin'],
      ['mail-log', 'subject', 'admin'],
      ['received-mail', 'subject', 'admin'],
    ]) {
      const finds = async (example) => {
        const where = JSON.stringify({ [field]: example });
        return (await exported(w[by], list, { id: w.counter.id, where })).length > 0;
      };
      expect([list, await finds(secret), await finds(`${secret}z`)]).toEqual([list, true, false]);
    }
  });

  test('an export has names, its reader’s times, and money only for those who may see it', async () => {
    const { admin, insider, worker, id, taskId } = w;
    const timeZone = 'Asia/Tokyo';
    await insider.create('/events', { title: 'Fair', start: DAY, end: '2077-03-03' });
    const [start, end] = [`Start (${timeZone})`, `End (${timeZone})`];
    expect(await exported(insider, 'agenda', { ...WEEK, timeZone })).toMatchObject([
      { Title: 'Fair', [start]: DAY, [end]: '2077-03-02', 'All day': 'Yes' },
      { [start]: `${DAY} 18:00:00`, People: name },
    ]);

    const { bytes, headers } = await download(admin, exportOf('worklogs', { taskId }));
    expect(headers.get('content-disposition')).toMatch(/"worklogs-\d{4}-\d\d-\d\d\.xlsx"/);
    const [header, row] = readXlsx(bytes)[0].rows.map(({ cells }) => cells);
    expect([header.at(-1), row[0], row[1], ...row.slice(-4)]).toEqual([
      ...['Cost', DAY, name],
      ...['30', '0.5', '50', '25'],
    ]);
    const [own] = await exported(worker, 'tree', { id });
    expect(own).toMatchObject({ Level: '0', Name: 'Own', Assignees: 'Sample worker' });
    expect(await worker.read(exportOf('worklogs', { format: 'csv' }))).toMatch(/"Hours"\r\n$/);
  });

  test('an export has every page, and refuses what its list would', async () => {
    const { id } = await w.admin.create('/protocols', { name: newWord() });
    await db.raw(
      `insert into protocol_numbers (id, protocol_id, year, number, text, subject, at)
     select gen_random_uuid(), ?, 0, n, n, 'x', now() from generate_series(1, 5003) n`,
      [id],
    );
    const rows = await exported(w.admin, 'protocol-numbers', { id, limit: 1 });
    expect([rows.length, new Set(rows.map((row) => row.Number)).size]).toEqual([5003, 5003]);

    for (const [list, query, refusal] of [
      ['constructor', {}, problem(404, 'not_found')],
      ['tree', {}, problem(422, 'invalid_request', /id/)],
      ['tasks', { format: 'pdf' }, problem(422, 'invalid_request', /format/)],
      ['tasks', { timeZone: 'Nowhere' }, problem(422, 'invalid_request', /zone/)],
      ['tasks', { view: 'none' }, problem(422, 'invalid_request', /view/)],
      ['tasks', { where: '{"end":"soon"}' }, problem(422, 'invalid_filter')],
    ])
      expect(await w.admin.get(exportOf(list, query))).toMatchObject(refusal);
  });
});
