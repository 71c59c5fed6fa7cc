import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { refreshOutsideCalendars } from '../../../engine/agenda/outside.js';
import { LIMITS } from '../../../engine/limits.js';
import { agendaOf, at, ics, readAll, vevent } from '../../support/agenda.js';
import { Client, problem } from '../../support/client.js';
import { startReceiver } from '../../support/webhooks.js';
import { world } from './world.js';

const titles = async (...asked) => (await agendaOf(...asked)).map(({ title }) => title);
const event = (uid, title, more = 'SEQUENCE:1') =>
  vevent(`UID:${uid}|SUMMARY:${title}|DTSTART:20770301T090000Z`, more);
const send = (...parts) => world.ada.create('/agenda/import', ics(...parts));

test('importing twice makes no duplicates, and a newer file brings up to date', async () => {
  const { ada } = world;
  const events = [event('a', 'A'), vevent('SUMMARY:No UID|DTSTART:20770302')];
  const twice = await Promise.all([send(...events), send(...events)]);
  expect(twice.map(({ created }) => created).sort()).toEqual([0, 2]);
  await ada.patch(`/events/${(await agendaOf(ada))[0].eventId}`, {
    title: 'Mine',
    isPrivate: true,
  });
  expect(await send(...events)).toMatchObject({ created: 0, unchanged: 2, warnings: [] });
  await send(event('a', 'Older', 'SEQUENCE:0'));
  expect(await titles(ada)).toEqual(['Mine', 'No UID']);
  expect(await send(event('a', 'Newer', 'SEQUENCE:2'))).toMatchObject({ updated: 1 });
  expect(await agendaOf(ada)).toMatchObject([
    { title: 'Newer', isPrivate: true },
    { allDay: true, start: '2077-03-02', end: '2077-03-03' },
  ]);
  expect(await ada.post('/agenda/import', ics(vevent('UID:x')))).toMatchObject(
    problem(422, 'no_readable_event', /no start/),
  );
});

test('an agenda holds only so many events', async () => {
  const { ada, db } = world;
  await send(event('a', 'A'));
  await db.raw(
    `insert into events select (jsonb_populate_record(e, jsonb_build_object('id', gen_random_uuid(), 'uid', n))).*
       from events e, generate_series(2, ?) n where owner_id = ?`,
    [LIMITS.eventsPerPerson, ada.id],
  );
  expect(await ada.post('/agenda/import', ics(event('b', 'B')))).toMatchObject(
    problem(422, 'too_many_events'),
  );
});

test('the feed has one’s agenda until it is revoked, and imports as nothing new', async () => {
  const { ada, bob } = world;
  await ada.create('/events', {
    title: 'Own',
    ...at(1, 9),
    rule: 'FREQ=DAILY;COUNT=2',
    timeZone: 'Asia/Tokyo',
  });
  await bob.create('/events', { title: 'Invited', ...at(3, 9), attendeeIds: [ada.id] });
  await bob.create('/events', { title: 'Not hers', ...at(4, 9) });
  const path = (await ada.create('/agenda/feed')).path.replace('/api/v1', '');
  const reader = new Client(ada.url);
  const { body, headers } = await reader.get(path);
  expect(headers.get('content-type')).toMatch(/^text\/calendar/);
  expect((await readAll(body, '2077-01-01', '2078-01-01')).items.map(({ title }) => title)).toEqual(
    ['Own', 'Own', 'Invited'],
  );
  expect(await ada.create('/agenda/import', body)).toMatchObject({ created: 0, updated: 0 });
  expect((await reader.get(path.replace('agenda.ics', 'feed.atom'))).status).toBe(404);
  await ada.remove('/agenda/feed');
  expect((await reader.get(path)).status).toBe(404);
});

test('an outside calendar is followed, under the allow-list', async () => {
  const { ada, bob, admin, db } = world;
  const web = await startReceiver(admin);
  const subscribe = (path) =>
    ada.post('/outside-calendars', { name: 'Sample', url: web.url + path });
  try {
    expect(await subscribe('/empty')).toMatchObject(problem(422, 'not_a_calendar'));
    web.answer = () => ({
      body: ics(event('a', 'A'), event('b', 'B'), `X-FILL:${'x'.repeat(LIMITS.httpAnswerBytes)}`),
    });
    const {
      body: { id },
    } = await subscribe('/secret');
    expect(await titles(bob, `&personId=${ada.id}`)).toEqual(['Busy', 'Busy']);
    expect((await ada.delete(`/events/${(await agendaOf(ada))[0].eventId}`)).status).toBe(403);
    expect((await admin.delete(`/outside-calendars/${id}`)).status).toBe(404);

    web.answer = () => ({ body: ics(event('a', 'Changed')) });
    expect(await refreshOutsideCalendars(db, new Date())).toBe('Calendars fetched: 1. Failed: 0');
    expect(await titles(ada)).toEqual(['Changed']);

    web.answer = () => ({ body: ics() });
    for (let more = 1; more < LIMITS.calendarsPerPerson; more++) await subscribe(`/${more}`);
    expect(await subscribe('/last')).toMatchObject(problem(422, 'too_many_calendars'));
    await db('outsideCalendars').where({ personId: ada.id }).whereNot({ id }).delete();

    await web.disallow();
    web.requests.length = 0;
    await refreshOutsideCalendars(db, new Date());
    expect(await subscribe('/other')).toMatchObject(
      problem(422, 'calendar_not_fetched', /not an allowed host/),
    );
    const { items } = await ada.read('/outside-calendars');
    expect([items, web.requests]).toMatchObject([
      [{ events: 1, error: expect.stringMatching(/not an allowed/) }],
      [],
    ]);
    expect(JSON.stringify(items)).not.toContain('secret');
    await ada.remove(`/outside-calendars/${id}`);
    expect(await titles(ada)).toEqual([]);
  } finally {
    await web.close();
  }
});

const folder = process.env.ESPALIER_CORPUS && `${process.env.ESPALIER_CORPUS}/ical`;
const files = folder
  ? readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ics'))
  : [];
const EXPECTED = JSON.parse(readFileSync('test/fixtures/ical-corpus.json', 'utf8'));

// The shared server's zone is 13 hours from UTC.
for (const file of files) {
  test(`${file} has the occurrences that another implementation finds`, async () => {
    const bytes = readFileSync(`${folder}/${file}`);
    expect(await world.ada.create('/agenda/import', bytes)).toMatchObject({ warnings: [] });
    expect(await world.ada.create('/agenda/import', bytes)).toMatchObject({
      created: 0,
      updated: 0,
    });
    const lines = [];
    for (let cursor = ''; cursor !== null;) {
      const { items, next } = await world.ada.read(
        `/agenda?from=2000-01-01T00:00:00Z&to=2031-01-01T00:00:00Z${cursor}`,
      );
      lines.push(...items.map(({ start, end }) => `${start} ${end}`));
      cursor = next && `&cursor=${next}`;
    }
    const sha256 = createHash('sha256').update(lines.sort().join('\n')).digest('hex');
    expect({ count: lines.length, sha256 }).toEqual(EXPECTED[file]);
  });
}
