import { LIMITS } from '../../engine/limits.js';
import { eventually, sharedAdmin } from '../support/client.js';

const open = ({ url, headers }) => fetch(`${url}/api/v1/changes`, { headers });

test('the stream tells of the projects that one can see, and of no others', async () => {
  const admin = await sharedAdmin();
  const person = await admin.hire('Sample listener');
  const reader = (await open(person)).body.pipeThrough(new TextDecoderStream()).getReader();

  await admin.create('/projects', { name: 'Hidden' });
  const { id } = await admin.create('/projects', {
    name: 'Shown',
    assignees: { Stakeholder: [person.id] },
  });
  let text = '';
  while (!text.includes('data:')) text += (await reader.read()).value;
  expect(text.match(/data: .*/g)).toEqual([`data: {"projectId":"${id}"}`]);

  await person.delete('/session');
  await admin.edit(id, { name: 'Renamed' });
  expect(await reader.read()).toMatchObject({ done: true });
});

test('one person’s streams are limited, and a closed one makes room', async () => {
  const person = await (await sharedAdmin()).hire('Sample tab collector');
  const streams = await Promise.all(
    Array.from({ length: LIMITS.streamsPerPerson }, () => open(person)),
  );
  expect((await open(person)).status).toBe(429);
  await Promise.all(streams.map((stream) => stream.body.cancel()));
  await eventually(async () => {
    const stream = await open(person);
    await stream.body.cancel();
    expect(stream.status).toBe(200);
  });
});
