import { saveStatus } from '../../../engine/issues/statuses.js';
import { LIMITS } from '../../../engine/limits.js';
import { problem } from '../../support/client.js';
import { add, db, heard, listed, plan, titles, world } from './world.js';

test('an issue keeps its fields, and the history of its hand-overs', async () => {
  const { manager, worker, status } = world;
  const { id: taskId } = await plan();
  const type = (await worker.read('/issue-types')).items[0];
  const fields = { description: '**Wet**', severity: 'high', due: '2077-03-05', tags: ['Roof'] };
  const planned = { typeId: type.id, assigneeId: worker.id, estimateMinutes: 120 };
  const { id, number } = await add(taskId, 'Leak', { ...fields, ...planned });
  await worker.create(`/tasks/${taskId}/worklogs`, { day: '2077-03-01', minutes: 45, issueId: id });
  await worker.patch(`/issues/${id}`, { assigneeId: manager.id, statusId: status['In test'] });
  expect(await worker.read(`/issues/${id}`)).toMatchObject({
    ...{ ...fields, type, status: 'In test', requester: { id: manager.id }, closedAt: null },
    ...{ estimateMinutes: 120, remainingMinutes: 75, loggedMinutes: 45 },
  });
  const { items } = await worker.read(`/issues/${id}/history?handOvers=true`);
  expect(items.map(({ changes }) => changes.find((it) => it.field === 'assignee'))).toMatchObject([
    { before: worker.name, after: manager.name },
    { before: null, after: worker.name },
  ]);
  await add(taskId, 'Other');
  for (const filter of [
    'tag=roof',
    'q=wet',
    `q=%23${number}`,
    'dueBy=2077-03-05',
    'severity=high',
  ]) {
    expect(await listed(worker, `taskId=${taskId}&${filter}`)).toBe('Leak');
  }
});

test('the list goes by severity, and within one as people order it, across pages', async () => {
  const { worker } = world;
  const { id } = await plan();
  const [a, b, c] = [await add(id, 'a'), await add(id, 'b'), await add(id, 'c')];
  const d = await add(id, 'd', { severity: 'blocker' });
  const place = async (issue, edit) => {
    await worker.patch(`/issues/${issue.id}`, edit);
    return listed(worker, `taskId=${id}`);
  };
  expect(await place(c, { beforeId: a.id })).toBe('d c a b');
  expect(await place(b, { afterId: c.id })).toBe('d c b a');
  expect(await place(a, { beforeId: d.id })).toBe('a d c b');
  expect((await worker.read(`/issues/${a.id}`)).severity).toBe('blocker');
  expect(await listed(worker, `taskId=${id}&limit=2&cursor=${d.id}`)).toBe('c b');
});

test('a bulk change is all or nothing, and offers the missing assignment', async () => {
  const { admin, manager, outsider, status } = world;
  const [{ id, Sprint }, hidden] = [await plan('Sprint'), await admin.plan('')];
  const ids = [(await add(id, 'a')).id, (await add(id, 'b')).id];
  const secret = await add(hidden.id, 'Secret', {}, admin);
  const change = (edit) => manager.patch('/issues', { ids, ...edit });
  const closing = { statusId: status.Closed };
  expect(await change({ ...closing, ids: [...ids, secret.id] })).toMatchObject({ status: 404 });
  expect(await change({ taskId: hidden.id })).toMatchObject({ status: 404 });
  const tooMany = Array(LIMITS.issuesPerCommand + 1).fill(ids[0]);
  expect(await change({ ...closing, ids: tooMany })).toMatchObject({ status: 422 });
  const handing = { taskId: Sprint, assigneeId: outsider.id };
  expect((await change(handing)).body).toMatchObject({
    code: 'assignment_missing',
    missing: [{ task: { id: Sprint }, person: { id: outsider.id }, canAssign: true }],
  });
  expect(await listed(manager, `taskId=${id}&state=open`)).toBe('a b');
  await manager.create(`/tasks/${Sprint}/assignments`, { resourceId: outsider.id, role: 'Worker' });
  await change(handing);
  await change(closing);
  expect(await listed(outsider, `taskId=${Sprint}&state=closed`)).toBe('a b');
  expect(await listed(outsider, `taskId=${Sprint}&closedSince=2077-01-01T00:00:00Z`)).toBe('');
});

test('time remaining follows a corrected worklog, unless somebody has given their own', async () => {
  const { worker } = world;
  const { id: taskId } = await plan();
  const { id: issueId } = await add(taskId, 'Leak', { estimateMinutes: 120 });
  const log = async (minutes) =>
    `/worklogs/${(await worker.create(`/tasks/${taskId}/worklogs`, { day: '2077-03-01', minutes, issueId })).id}`;
  const remaining = async () => (await worker.read(`/issues/${issueId}`)).remainingMinutes;
  const [first, mistyped] = [await log(20), await log(600)];
  await worker.patch(mistyped, { minutes: 60 });
  expect(await remaining()).toBe(40);
  await worker.remove(mistyped);
  expect(await remaining()).toBe(100);
  await worker.patch(`/issues/${issueId}`, { remainingMinutes: 15 });
  await worker.remove(first);
  expect(await remaining()).toBe(15);
});

test('merging keeps the duplicate’s words and files, and a clone starts afresh', async () => {
  const { worker, status } = world;
  const { id } = await plan();
  const kept = await add(id, 'Kept', { tags: ['a'] });
  const more = { tags: ['A', 'b'], estimateMinutes: 60, remainingMinutes: 5 };
  const twin = await add(id, 'Twin', { ...more, statusId: status['In test'] });
  await worker.create(`/issues/${twin.id}/attachments?filename=a.txt`, 'Wet');
  await worker.create(`/issues/${twin.id}/comments`, { text: 'Seen' });
  expect(await worker.create(`/issues/${twin.id}/clone`)).toMatchObject({
    ...{ title: 'Twin', status: 'Open', remainingMinutes: 60, attachments: [{ name: 'a.txt' }] },
  });
  await worker.create(`/issues/${kept.id}/merge`, { ids: [twin.id] });
  const { items } = await worker.read(`/issues/${kept.id}/comments`);
  expect(items).toMatchObject([{ text: '**Twin**', mergedFrom: twin.number }, { text: 'Seen' }]);
  expect((await worker.get(`/issue-attachments/${items[0].attachments[0].id}`)).body).toBe('Wet');
  expect((await worker.read(`/issues/${kept.id}`)).tags).toEqual(['a', 'b']);
  expect(await worker.read(`/issues/${twin.id}`)).toMatchObject({
    status: 'Closed',
    mergedInto: { id: kept.id },
  });
  expect(await worker.post(`/issues/${twin.id}/merge`, { ids: [kept.id] })).toMatchObject(
    problem(409, 'merged_already'),
  );
});

test('promoting makes a task with its assignee, and closes the issue', async () => {
  const { manager, worker } = world;
  const { id } = await plan();
  const issue = await add(id, 'Big', { assigneeId: worker.id, estimateMinutes: 600 });
  const task = await manager.create(`/issues/${issue.id}/promote`);
  expect(await manager.read(`/tasks/${task.id}`)).toMatchObject({
    ...{ name: 'Big', parentId: id, estimateMinutes: 600 },
  });
  expect(await db('assignments').where({ taskId: task.id })).toMatchObject([
    { resourceId: worker.id },
  ]);
  expect(await manager.read(`/issues/${issue.id}`)).toMatchObject({
    status: 'Closed',
    promotedTo: { id: task.id },
  });
});

test('issues are copied with their task if asked, and go to the trash and back with it', async () => {
  const { manager, status } = world;
  const { id, Part } = await plan('Part');
  await add(Part, 'Open', { due: '2077-03-03' });
  await add(Part, 'Done', { statusId: status.Closed });
  const copy = async (more) => {
    const body = { sourceIds: [Part], parentId: id, start: '2077-03-08', ...more };
    await manager.create('/copies', body);
    return (await manager.read(`/issues?taskId=${id}&withDescendants=true`)).items.slice(2);
  };
  expect(await copy()).toEqual([]);
  expect(await copy({ keepIssues: true })).toMatchObject([{ title: 'Open', due: '2077-03-10' }]);
  const deletion = await manager.remove(`/tasks/${Part}`);
  expect(await listed(manager, `taskId=${id}&withDescendants=true`)).toBe('Open');
  await manager.create(`/deletions/${deletion.id}/restore`);
  expect(await listed(manager, `taskId=${Part}`)).toBe('Open Done');
});

test('followers, the assignee and the requester hear of an issue, and no other customer', async () => {
  const { admin, manager, worker, customer, status } = world;
  const { id } = await plan();
  const events = ['issue.added', 'issue.closed'];
  for (const person of [manager, customer]) {
    await person.put(`/tasks/${id}/subscription`, { events, withDescendants: true });
  }
  for (const person of [manager, worker, customer]) await heard(person);
  await add(id, 'Inside');
  expect(await titles(customer)).toEqual([]);
  const issue = await add(id, 'Leak', {}, customer);
  const name = `#${issue.number} “Leak”`;
  expect(await titles(manager)).toEqual([`Issue ${name} was added to “Plan”`]);
  await heard(worker);
  await admin.patch(`/issues/${issue.id}`, { assigneeId: worker.id });
  expect(await titles(worker)).toEqual([`Issue ${name} was assigned to you`]);
  await worker.create(`/issues/${issue.id}/comments`, { text: 'On it' });
  expect(await heard(customer)).toMatchObject([{ text: 'On it' }]);
  await worker.patch(`/issues/${issue.id}`, { statusId: status.Closed });
  for (const person of [manager, customer]) {
    expect(await titles(person)).toEqual([`Issue ${name} was closed`]);
  }
});

test('statuses and types can be added, and go only when no issue needs them', async () => {
  const { admin, status } = world;
  const name = `Sample ${crypto.randomUUID()}`;
  const [added, type] = [
    await admin.create('/issue-statuses', { name }),
    await admin.create('/issue-types', { name }),
  ];
  const { id } = await add((await plan()).id, 'A', { statusId: added.id, typeId: type.id });
  const path = `/issue-statuses/${added.id}`;
  expect(await admin.post('/issue-statuses', { name: 'OPEN' })).toMatchObject({ status: 409 });
  await admin.patch(path, { isClosed: true });
  expect((await admin.read(`/issues/${id}`)).closedAt).not.toBeNull();
  expect(await admin.delete(path)).toMatchObject(problem(409, 'status_in_use'));
  expect(await admin.delete(`/issue-types/${type.id}`)).toMatchObject(problem(409, 'type_in_use'));
  await admin.remove(`${path}?moveTo=${status.Open}`);
  expect(await admin.read(`/issues/${id}`)).toMatchObject({ status: 'Open', closedAt: null });
  await admin.remove(`/issues/${id}`);
  await admin.remove(`/issue-types/${type.id}`);
});

test('titles, attachments, statuses and copies have their limits', async () => {
  const { admin, manager } = world;
  const { id, Part } = await plan('Part');
  const title = 'x'.repeat(LIMITS.issueTitleCharacters + 1);
  expect(await manager.post('/issues', { title })).toMatchObject({ status: 422 });
  const issue = await add(Part, 'A');
  const attach = (file) => manager.post(`/issues/${issue.id}/attachments`, file);
  expect((await attach(Buffer.alloc(LIMITS.issueAttachmentBytes + 1))).status).toBe(413);
  await attach('x');
  await db.raw(
    `insert into issue_attachments (issue_id, hash, name, type) select issue_id, hash, name, type
       from issue_attachments, generate_series(2, ?) where issue_id = ?`,
    [LIMITS.attachmentsPerIssue, issue.id],
  );
  expect(await attach('x')).toMatchObject(problem(409, 'too_many_attachments'));
  await manager.create(
    `/tasks/${Part}/issues/import`,
    `Title\n${'A\n'.repeat(LIMITS.issuesPerCopy)}`,
  );
  const copy = { sourceIds: [Part], parentId: id, keepIssues: true };
  expect(await manager.post('/copies', copy)).toMatchObject(problem(422, 'too_many_issues'));
  await db('issues').where({ taskId: Part }).delete();

  // In a transaction that is undone, since other tests see the same statuses.
  const actor = { id: admin.id, name: 'Sample admin', isAdmin: true, grants: [] };
  const fill = db.transaction(async (trx) => {
    for (let at = 0; at < LIMITS.issueStatuses; at++) {
      await saveStatus(trx, actor, { name: `Sample ${at}` }, new Date());
    }
    throw new Error('None was refused');
  });
  await expect(fill).rejects.toThrow(/There can be 30 statuses/);
});
