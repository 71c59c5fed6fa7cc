import { LIMITS } from '../../engine/limits.js';
import { foundArea } from '../support/areas.js';
import { problem, sharedAdmin } from '../support/client.js';
import { useInboxes } from '../support/inbox.js';

const { db, heard, titles } = useInboxes();

let admin, ann, bob, eve;
beforeAll(async () => {
  admin = await sharedAdmin();
  [ann, bob, eve] = await Promise.all(
    ['Ann', 'Bob', 'Eve'].map((name) => admin.hire(`Sample ${name}`)),
  );
});

const listed = async (person, path) => (await person.read(path)).items;
const times = (count, row) => Array.from({ length: count }, row);

test('a conversation is read, archived, woken by an answer and left; no administrator reads it', async () => {
  const absent = await admin.create('/people', { name: 'Sample without login' });
  const first = { subject: 'Oak', text: 'Is it dry?' };
  expect(await ann.post('/conversations', { ...first, to: [absent.id] })).toMatchObject(
    problem(422, 'no_login', /Sample without login/),
  );
  const { id, leftOut } = await ann.create('/conversations', { ...first, to: [bob.id, absent.id] });
  const path = `/conversations/${id}`;
  expect(leftOut).toMatchObject([{ id: absent.id }]);
  expect((await admin.get(`${path}/messages`)).status).toBe(404);
  expect(await listed(bob, '/conversations')).toMatchObject([
    { isUnread: true, others: ['Sample Ann'] },
  ]);
  await bob.patch(path, { isRead: true });
  expect(await heard(bob)).toEqual([]);

  await ann.patch(path, { isArchived: true });
  expect(await listed(ann, '/conversations')).toEqual([]);
  await bob.create(`${path}/messages`, { text: 'Yes' });
  expect(await listed(ann, '/conversations')).toMatchObject([{ id }]);
  expect(await heard(ann)).toMatchObject([{ title: 'Sample Bob: Oak', text: 'Yes' }]);

  await ann.remove(path);
  expect(await listed(ann, '/notifications')).toEqual([]);
  expect(await listed(bob, `${path}/messages`)).toMatchObject([{ text: 'Yes' }, { sender: {} }]);
  await bob.remove(path);
  expect(await db('conversationMessages').where({ conversationId: id })).toEqual([]);
});

test('each recipient takes their own sticky note down, and sending has a limit', async () => {
  const sender = await admin.hire('Sample sender');
  const note = { to: [ann.id, bob.id], text: 'Call back' };
  await sender.create('/sticky-notes', note);
  await ann.remove(`/sticky-notes/${(await listed(ann, '/sticky-notes'))[0].id}`);
  expect([await listed(ann, '/sticky-notes'), await heard(ann)]).toEqual([[], []]);
  expect(await listed(bob, '/sticky-notes')).toMatchObject([{ text: 'Call back' }]);
  expect(await titles(bob)).toEqual(['Sample sender left you a sticky note']);

  const sent = { senderId: sender.id, personId: sender.id, text: 'x', colour: 'red' };
  await db('stickyNotes').insert(
    times(LIMITS.messagesPerPerson - 1, () => ({
      ...{ ...sent, sendingId: crypto.randomUUID(), at: new Date() },
    })),
  );
  expect(await sender.post('/conversations', { ...note, subject: 'x' })).toMatchObject(
    problem(429, 'too_many_messages'),
  );
  expect(await listed(sender, '/conversations')).toEqual([]);
});

test('members share a board’s notes, and a text written meanwhile is not overwritten', async () => {
  const { id } = await ann.create('/boards', { name: 'Ideas', memberIds: [bob.id] });
  const path = `/boards/${id}`;
  expect(await titles(bob)).toEqual(['Sample Ann shared the board “Ideas” with you']);
  const note = `/board-notes/${(await ann.create(`${path}/notes`, { text: 'One' })).id}`;
  await bob.patch(note, { x: 40, y: 60 });
  expect((await bob.patch(note, { text: 'Two', revision: 1 })).status).toBe(200);
  expect(await ann.patch(note, { text: 'Three', revision: 1 })).toMatchObject(
    problem(409, 'changed_meanwhile', /“Two”/),
  );
  expect((await ann.read(path)).notes).toMatchObject([{ text: 'Two', x: 40, y: 60 }]);

  await ann.patch(path, { memberIds: [] });
  expect((await bob.get(path)).status).toBe(404);
  await ann.patch(path, { isOpen: true, ownerId: bob.id });
  expect(await eve.read(path)).toMatchObject({ canManage: false });
  expect((await ann.delete(path)).status).toBe(403);

  const filler = { boardId: id, text: 'x', colour: 'red', x: 0, y: 0, touchedAt: new Date() };
  await db('boardNotes').insert(times(LIMITS.notesPerBoard - 1, () => filler));
  expect(await eve.post(`${path}/notes`, { text: 'x' })).toMatchObject(
    problem(422, 'too_many_notes'),
  );
  await bob.remove(path);
});

test('an area’s news reaches its members until its last day, and can be corrected', async () => {
  const area = await foundArea(admin);
  const member = await area.hire('Sample member');
  const news = { title: 'Closed on Friday', text: 'For stocktaking', notifies: true };
  expect((await area.manager.post('/news', news)).status).toBe(403);
  const { id } = await area.manager.create('/news', { ...news, areaId: area.id });
  const path = `/news/${id}`;
  expect([(await eve.get(path)).status, await heard(eve)]).toEqual([404, []]);

  await area.manager.patch(path, { title: 'Closed on Monday' });
  expect(await titles(member)).toEqual(['Closed on Monday']);
  expect(await member.read(path)).toMatchObject({ canEdit: false });
  await area.manager.patch(path, { lastDay: '2020-01-01' });
  expect((await member.get(path)).status).toBe(404);
  expect(await area.manager.read(path)).toMatchObject({ isOver: true, canEdit: true });
  await area.manager.remove(path);
  expect(await listed(member, '/notifications')).toEqual([]);
  expect(await listed(admin, `/audit?subject=${id}`)).toHaveLength(4);
});
