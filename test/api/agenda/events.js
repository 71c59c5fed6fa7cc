import { sendReminders } from '../../../engine/agenda/reminders.js';
import { LIMITS } from '../../../engine/limits.js';
import { agendaOf, at } from '../../support/agenda.js';
import { eventually, problem } from '../../support/client.js';
import * as d from '../../support/diagram.js';
import { inboxOf, world } from './world.js';

const lines = async (...asked) =>
  (await agendaOf(...asked)).map(({ start, title }) => `${start.slice(8, 13)} ${title}`);
const add = (more) => world.ada.create('/events', { title: 'Sample', ...at(1, 9), ...more });

test('a series is changed for one, the following or all, and removed likewise', async () => {
  const { ada } = world;
  const { id } = await add({ title: 'A', rule: 'FREQ=WEEKLY;COUNT=5' });
  const edit = (event, day, scope, body) =>
    ada.patch(`/events/${event}`, { occurrence: `2077-03-${day}:00:00`, scope, ...body });
  await edit(id, '08T09', 'one', at(9, 14));
  const { body: later } = await edit(id, '15T09', 'following', { title: 'B', ...at(15, 11) });
  await edit(id, '01T09', 'all', { title: 'C' });
  expect(await lines(ada)).toEqual(['01T09 C', '09T14 C', '15T11 B', '22T11 B', '29T11 B']);
  expect(await edit(id, '15T09', 'one', { title: 'x' })).toMatchObject(problem(404, 'not_found'));
  expect(await edit(id, '01T09', 'one', { isPrivate: true })).toMatchObject(
    problem(422, 'of_the_series'),
  );

  await ada.remove(`/events/${id}?scope=one&occurrence=2077-03-01T09:00:00`);
  await ada.remove(`/events/${later.id}?scope=following&occurrence=2077-03-22T11:00:00`);
  expect(await lines(ada)).toEqual(['09T14 C', '15T11 B']);
  await ada.remove(`/events/${id}?scope=one&occurrence=2077-03-08T09:00:00`);
  expect((await ada.get(`/events/${id}`)).status).toBe(404);
});

test('pages of an endless series join up', async () => {
  await add({ title: 'A', rule: 'FREQ=DAILY' });
  await add({ title: 'B', rule: 'FREQ=DAILY', ...at(1, 9, 40) });
  const path = '/agenda?from=2077-03-02T12:00:00Z&to=2199-01-01T00:00:00Z';
  const paged = [];
  for (let cursor = ''; paged.length < 9;) {
    const { items, next } = await world.ada.read(`${path}&limit=3${cursor}`);
    paged.push(...items);
    cursor = `&cursor=${next}`;
  }
  expect(paged).toEqual((await world.ada.read(`${path}&limit=9`)).items);
  expect((await world.ada.read(path)).items).toHaveLength(1000);
});

test.each([
  [{ rule: 'FREQ=SECONDLY' }, 'bad_rule', /too often/],
  [{ rule: 'FREQ=DAILY;UNTIL=20770101' }, 'bad_rule', /No day/],
  [at(2, 9, 8), 'ends_before_start', /ends before/],
  [{ end: '2077-03-02' }, 'mixed_times', /both/],
  [at(1, 9, 24 * LIMITS.eventDays + 10), 'too_long', /3,660/],
  [{ title: 'x'.repeat(LIMITS.eventLineCharacters + 1) }, expect.any(String), /title/],
  [{ reminderMinutes: LIMITS.reminderDays * 1440 + 1 }, expect.any(String), /reminderMinutes/],
  [
    { attendeeIds: Array(LIMITS.eventAttendees + 1).fill(crypto.randomUUID()) },
    expect.any(String),
    /attendeeIds/,
  ],
  [{ guests: ['a@example.org\nBcc: b'] }, expect.any(String), /mail address/],
])('bad input is refused (%#)', async (more, code, detail) => {
  expect(await world.ada.post('/events', { title: 'x', ...at(1, 9), ...more })).toMatchObject(
    problem(422, code, detail),
  );
});

test('a private event is only busy to all who don’t take part, administrators too', async () => {
  const { ada, bob, eve, admin, unit } = world;
  await add({ title: 'Open' });
  const guests = [`${crypto.randomUUID()}@example.org`];
  const { id } = await add({
    title: 'Hush',
    place: 'Hush',
    description: 'Hush',
    isPrivate: true,
    guests,
    ...at(2, 9),
  });
  for (const other of [bob, admin]) {
    for (const whose of [`&personId=${ada.id}`, `&unitId=${unit.id}`]) {
      expect(await lines(other, whose)).toEqual(['01T09 Open', '02T09 Busy']);
      expect(JSON.stringify(await agendaOf(other, whose))).not.toMatch(new RegExp(`Hush|${id}`));
    }
    expect((await other.get(`/events/${id}`)).status).toBe(404);
  }
  await eventually(async () => {
    const kept = (await admin.read('/kept-mail?limit=1000')).items.filter(
      ({ to }) => to[0].address === guests[0],
    );
    expect(kept).toMatchObject([{ subject: expect.stringMatching(/private event/), text: '' }]);
  });
  expect((await admin.read('/mail-log?q=Hush')).items).toEqual([]);

  expect((await eve.get(`/agenda?from=2077-03-01&to=2077-04-01&personId=${ada.id}`)).status).toBe(
    403,
  );
  const plan = await admin.plan('');
  for (const { id: resourceId } of [ada, eve])
    await admin.create(`/tasks/${plan.id}/assignments`, { resourceId, role: 'Stakeholder' });
  // The administrator is on the task too, and has other tests' events.
  const hers = (await agendaOf(eve, `&taskId=${plan.id}`)).filter(
    ({ people }) => people[0].id === ada.id,
  );
  expect(hers.map(({ title }) => title)).toEqual(['Busy', 'Busy']);
  await admin.remove(`/tasks/${plan.id}`);
});

test('attendees are told, answer, and are asked again when the time changes', async () => {
  const { ada, bob } = world;
  const { id } = await add({ attendeeIds: [bob.id], isPrivate: true });
  await bob.put(`/events/${id}/answer`, { answer: 'accepted' });
  await ada.patch(`/events/${id}`, { reminderMinutes: 5 });
  expect(await agendaOf(bob)).toMatchObject([
    { title: 'Sample', answer: 'accepted', canEdit: false },
  ]);
  await ada.patch(`/events/${id}`, at(2, 9));
  expect(await agendaOf(bob)).toMatchObject([{ answer: 'pending' }]);
  const titles = async (person) =>
    (await inboxOf(person)).map(({ title }) => title).filter((title) => title.endsWith('“Sample”'));
  expect(await titles(bob)).toEqual([
    'Sample ada invited you to “Sample”',
    'Sample ada changed “Sample”',
  ]);
  expect(await titles(ada)).toEqual(['Sample bob accepted “Sample”']);
  await ada.patch(`/events/${id}`, { attendeeIds: [] });
  expect([await titles(bob), await agendaOf(bob)]).toEqual([['Sample ada cancelled “Sample”'], []]);
});

test('unavailable events take their time off the capacity of those who haven’t declined', async () => {
  const { ada, bob } = world;
  const { id } = await add({
    ...at(1, 9, 11),
    rule: 'FREQ=DAILY;COUNT=2',
    isUnavailable: true,
    attendeeIds: [bob.id],
  });
  await add({ ...at(1, 10, 12), isUnavailable: true });
  await add({ start: '2077-03-03', end: '2077-03-04', isUnavailable: true });
  await add(at(4, 9));
  const lost = async (person) => {
    const { capacity } = await person.read(
      `/people/${person.id}/load?from=2077-03-01&to=2077-03-04`,
    );
    return capacity.map((minutes) => (minutes ? capacity[3] - minutes : 'all'));
  };
  expect([await lost(ada), await lost(bob)]).toEqual([
    [180, 120, 'all', 0],
    [120, 120, 0, 0],
  ]);
  await bob.put(`/events/${id}/answer`, { answer: 'declined' });
  expect(await lost(bob)).toEqual([0, 0, 0, 0]);
});

const remindersOf = async (person) =>
  (await inboxOf(person)).filter(({ kind }) => kind === 'event.reminder');

test('a reminder comes by its timer', async () => {
  const start = new Date(Date.now() + 63_000).toISOString();
  await add({ start, end: start, reminderMinutes: 1, attendeeIds: [world.bob.id] });
  await eventually(
    async () =>
      expect(await remindersOf(world.bob)).toMatchObject([{ title: 'Reminder: “Sample”' }]),
    30_000,
  );
});

test('each occurrence is reminded of once, where it has moved to, and not long after', async () => {
  const { ada, db } = world;
  const { id } = await add({ rule: 'FREQ=DAILY', reminderMinutes: 30 });
  await ada.patch(`/events/${id}`, {
    scope: 'one',
    occurrence: '2077-03-02T09:00:00',
    ...at(2, 15),
  });
  const counts = [];
  for (const time of [
    '01T08:29',
    '01T08:30',
    '01T08:31',
    '02T08:30',
    '02T14:30',
    '09T12:00',
    '10T08:45',
  ]) {
    await sendReminders(db, new Date(`2077-03-${time}Z`));
    counts.push((await remindersOf(ada)).length);
  }
  expect(counts).toEqual([0, 1, 1, 1, 2, 2, 3]);
});

test('the agenda has one’s milestones and step deadlines', async () => {
  const { admin, ada, bob } = world;
  const { Mine, Other } = await admin.plan('Mine:2 Other');
  for (const task of [Mine, Other]) await admin.edit(task, { endIsMilestone: true });
  await admin.create(`/tasks/${Mine}/assignments`, { resourceId: ada.id, role: 'Worker' });
  const xml = d.diagram(d.start(), d.step('A', { 'espalier:due': 'P9D' }), d.path('start', 'A'));
  await admin.launch(xml, { assignees: { A: [ada.id] } });
  const marks = async (person, more = '') =>
    (await person.read(`/agenda/marks?from=2020-01-01&to=2078-01-01${more}`)).items;
  expect(await marks(ada)).toMatchObject([
    { kind: 'deadline', title: 'A' },
    { kind: 'milestone', title: 'Mine', at: '2077-03-02' },
  ]);
  expect(await marks(bob, `&personId=${ada.id}`)).toEqual([]);
});

test('a person’s own events go with them, but not those that others attend', async () => {
  const { admin, bob } = world;
  const [leaver, host] = [await admin.hire('Sample leaver'), await admin.hire('Sample host')];
  await leaver.create('/events', { title: 'x', ...at(1, 9) });
  await host.create('/events', { title: 'x', ...at(1, 9), attendeeIds: [bob.id, leaver.id] });
  expect((await admin.delete(`/people/${leaver.id}`)).status).toBe(200);
  expect(await admin.delete(`/people/${host.id}`)).toMatchObject(
    problem(409, 'person_in_use', /events with attendees/),
  );
  await world.db('events').where({ ownerId: host.id }).delete();
});
