import { connect } from '../../../engine/store/connection.js';
import { shared, sharedAdmin } from '../../support/client.js';
import { logOf, mail, newAddress, startPop3 } from '../../support/mail-in.js';

/** `admin`, `db`, `server`; and `ada`, who is a Worker in each project from `plan`. */
export const world = {};

export async function hire(name, more) {
  const email = newAddress();
  return Object.assign(await world.admin.hire(name, { email, ...more }), { email });
}

export async function plan(outline = '') {
  const ids = await world.admin.plan(outline);
  await world.admin.create(`/tasks/${ids.id}/assignments`, {
    resourceId: world.ada.id,
    role: 'Worker',
  });
  return ids;
}

export const setMailbox = (more) =>
  world.admin.put('/mailbox', { ...world.server.settings, ...more });

export const poll = () => world.admin.post('/mailbox/poll');

/** Delivers the mails, polls, and gives the newest entry in the log. */
export async function receive(...mails) {
  for (const raw of mails) world.server.deliver(raw);
  await world.admin.create('/mailbox/poll');
  return (await world.admin.read('/received-mail?limit=1')).items[0];
}

export const fromAda = (headers, body) => mail({ From: world.ada.email, ...headers }, body);

export const outcomesOf = async (sender) =>
  (await logOf(world.admin, sender)).map((it) => it.outcome);

export const answersTo = (address) =>
  world
    .db('outgoingMail')
    .where({ kind: 'answer' })
    .whereRaw("content -> 'to' -> 0 ->> 'address' = ?", [address])
    .orderBy('queuedAt');

beforeAll(async () => {
  world.admin = await sharedAdmin();
  world.db = connect(shared().databaseUrl, () => {});
  world.server = await startPop3();
  world.ada = await hire('Sample Ada');
});
beforeEach(async () => {
  world.server.mails.clear();
  await setMailbox();
  // A new address starts the hourly counts afresh.
  world.ada.email = newAddress('ada');
  await world.admin.patch(`/people/${world.ada.id}`, { email: world.ada.email });
  await world.db('receivedMail').where({ personId: world.ada.id }).update({ isAnswered: false });
});
afterAll(async () => {
  await world.admin.delete('/mailbox');
  world.server.stop();
  await world.db.destroy();
});
