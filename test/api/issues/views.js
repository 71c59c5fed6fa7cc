import { LIMITS } from '../../../engine/limits.js';
import { addDays } from '../../../engine/calendar/days.js';
import { problem } from '../../support/client.js';
import { sheetRows, workbook } from '../../support/xlsx.js';
import { heard, listed, plan, world } from './world.js';

test('an import is all or nothing, previews, and tells nobody', async () => {
  const { manager, worker, outsider } = world;
  const { id } = await plan();
  await heard(worker);
  const path = `/tasks/${id}/issues/import`;
  const rows = [
    ['Subject', 'Due date', 'Assignee', 'Status'],
    ['=1+1', '2077-03-01', worker.name, 'Resolved'],
    ['B', '01/03/2077', outsider.name, ''],
    ['C', '', worker.login, ''],
  ];
  const csv = rows.join('\n');
  const refusal = await manager.post(path, csv);
  expect(refusal).toMatchObject(problem(422, 'invalid_rows', /^Row 3, column “Due date”: .*ambig/));
  expect((await manager.create(`${path}/preview`, csv)).faults).toEqual(refusal.body.faults);
  expect(await manager.post(`${path}?columns=title,title`, csv)).toMatchObject({ status: 422 });
  expect(await listed(manager, `taskId=${id}`)).toBe('');

  expect(await manager.create(`${path}?dateOrder=DMY`, workbook({ A: sheetRows(rows) }))).toEqual({
    created: 3,
    // A login is no way to find somebody for those who may not see logins.
    warnings: [worker.login, `${outsider.name} isn’t assigned`].map(expect.stringContaining),
  });
  expect((await manager.read(`/issues?taskId=${id}`)).items).toMatchObject([
    { title: '=1+1', status: 'Closed', assignee: { id: worker.id } },
    { title: 'B', status: 'Open', due: '2077-03-01' },
    { title: 'C', assignee: null },
  ]);
  expect(await heard(worker)).toEqual([]);
});

test('a burn-down follows issues as they are added, moved, worked on and closed', async () => {
  const { manager, worker } = world;
  const { id, Backlog, Sprint } = await plan('Backlog Sprint');
  const today = (await worker.read(`/tasks/${id}/burn-down`)).days[0].day;
  const ago = (days) => addDays(today, -days);
  const rows = [
    'Title,Estimate,Created,Status,Closed',
    `a,2,${ago(3)},Done,${ago(1)}`,
    `b,3,${ago(2)},New,`,
    `c,,${ago(2)},New,`,
  ];
  await manager.create(`/tasks/${Backlog}/issues/import`, rows.join('\n'));
  const [, b] = (await manager.read(`/issues?taskId=${Backlog}`)).items;
  await manager.patch(`/issues/${b.id}`, { taskId: Sprint });
  await worker.create(`/tasks/${Sprint}/worklogs`, { day: today, minutes: 60, issueId: b.id });
  const burnDown = (taskId, from = ago(4)) =>
    worker.get(`/tasks/${taskId}/burn-down?from=${from}&to=${today}`);
  const left = async (taskId) =>
    (await burnDown(taskId)).body.days.map((it) => `${it.openIssues}/${it.remainingMinutes / 60}`);
  expect(await left(Backlog)).toEqual(['0/0', '1/2', '3/5', '2/3', '1/0']);
  expect(await left(Sprint)).toEqual(['0/0', '0/0', '0/0', '0/0', '1/2']);
  expect(await left(id)).toEqual(['0/0', '1/2', '3/5', '2/3', '2/2']);
  expect((await burnDown(id)).body.unestimated).toBe(1);
  expect(await burnDown(id, ago(LIMITS.burnDownDays))).toMatchObject(
    problem(422, 'period_too_long'),
  );
  expect(await burnDown(id, ago(-1))).toMatchObject(problem(422, 'ends_before_start'));
});
