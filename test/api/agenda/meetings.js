import { LIMITS } from '../../../engine/limits.js';
import { at } from '../../support/agenda.js';
import { problem } from '../../support/client.js';
import { world } from './world.js';

async function meet(more, occurrence) {
  const { ada, bob } = world;
  const { id: eventId } = await ada.create('/events', {
    title: 'Review',
    ...at(1, 9),
    attendeeIds: [bob.id],
    ...more,
  });
  return { eventId, ...(await bob.create('/meetings', { eventId, occurrence })) };
}

test('points have minutes, become issues, and show in their task’s diary', async () => {
  const { admin, ada, bob } = world;
  const { id: taskId } = await admin.plan('');
  await admin.create(`/tasks/${taskId}/assignments`, { resourceId: ada.id, role: 'Worker' });
  const { id, eventId } = await meet();
  expect(await ada.create('/meetings', { eventId })).toEqual({ id });
  const points = `/meetings/${id}/points`;
  expect((await bob.post(points, { title: 'x', taskId })).status).toBe(404);
  const oak = await ada.create(points, { title: 'Oak', taskId, speakerId: bob.id });
  const other = await bob.create(points, { title: 'Other' });
  await bob.patch(`/meeting-points/${other.id}`, { position: 0 });
  await ada.patch(`/meeting-points/${oak.id}`, { minutes: 'Order it', revision: 1 });
  expect(await ada.patch(`/meeting-points/${oak.id}`, { minutes: 'x', revision: 1 })).toMatchObject(
    problem(409, 'changed_meanwhile'),
  );
  expect((await bob.patch(`/meeting-points/${oak.id}`, { minutes: 'x' })).status).toBe(403);

  const issue = await ada.create(`/meeting-points/${oak.id}/issue`);
  expect(await ada.read(`/issues/${issue.id}`)).toMatchObject({
    title: 'Oak',
    description: 'Order it',
  });
  expect(await ada.post(`/meeting-points/${oak.id}/issue`)).toMatchObject(
    problem(409, 'has_issue'),
  );
  expect((await bob.read(`/meetings/${id}`)).points).toMatchObject([
    { title: 'Other', canEdit: true },
    { title: 'Oak', task: null, issue: null, hasIssue: true, canEdit: false },
  ]);

  const diary = async (person) => (await person.read(`/tasks/${taskId}/meetings`)).items;
  expect(await diary(admin)).toMatchObject([
    {
      title: 'Review',
      canOpen: false,
      points: [{ minutes: 'Order it', speaker: { id: bob.id }, issue: { id: issue.id } }],
    },
  ]);
  await ada.patch(`/events/${eventId}`, { isPrivate: true });
  expect([await diary(admin), await diary(ada)]).toMatchObject([[], [{ title: 'Review' }]]);
});

test('a meeting follows its occurrence, and its minutes outlive the event', async () => {
  const { ada, bob } = world;
  const { id, eventId } = await meet({ rule: 'FREQ=WEEKLY' }, '2077-03-15T09:00:00');
  await ada.create(`/meetings/${id}/points`, { title: 'Kept', minutes: 'A walnut word' });
  const edit = {
    scope: 'following',
    occurrence: '2077-03-08T09:00:00',
    title: 'Later',
    ...at(9, 14),
  };
  const { body: later } = await ada.patch(`/events/${eventId}`, edit);
  expect(await bob.read(`/meetings/${id}`)).toMatchObject({
    eventId: later.id,
    title: 'Later',
    at: at(16, 14).start,
  });
  expect(
    await bob.create('/meetings', { eventId: later.id, occurrence: '2077-03-16T14:00:00' }),
  ).toEqual({ id });
  await ada.remove(`/events/${later.id}`);
  expect(await bob.read(`/meetings/${id}`)).toMatchObject({
    eventId: null,
    points: [{ title: 'Kept' }],
  });
  expect((await bob.read('/meetings?q=walnut')).items).toMatchObject([{ id }]);
});

test('points, and the mail that one person sends, have their limits', async () => {
  const { ada, db } = world;
  const { id } = await meet();
  const rows = (length, row) => Array.from({ length }, (_, position) => row(position));
  await db('meetingPoints').insert(
    rows(LIMITS.pointsPerMeeting, (position) => ({ meetingId: id, position, title: 'x' })),
  );
  expect(await ada.post(`/meetings/${id}/points`, { title: 'x' })).toMatchObject(
    problem(422, 'too_many_points'),
  );
  const sent = {
    kind: 'minutes',
    status: 'sent',
    recipients: ada.id,
    subject: 'x',
    createdAt: new Date(),
  };
  await db('outgoingMail').insert(
    rows(LIMITS.agendaMailsPerPerson, (number) => ({ ...sent, key: `${ada.id} ${number}` })),
  );
  const refused = await ada.post(`/meetings/${id}/mail`);
  await db('outgoingMail').where({ recipients: ada.id }).delete();
  expect(refused).toMatchObject(problem(429, 'too_much_mail'));
});
