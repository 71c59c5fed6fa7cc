import { randomInt } from 'node:crypto';
import { connect } from '../../../engine/store/connection.js';
import { shared, sharedAdmin } from '../../support/client.js';

export const db = connect(shared().databaseUrl, console.warn);
afterAll(() => db.destroy());

/** A word that no other test has. */
export const newWord = () =>
  Array.from({ length: 10 }, () => 'bcdfghjkmpqrvwxz'[randomInt(16)]).join('');

/** A plan, and a worker who is on its task `Own` alone. */
export async function team(outline = 'Own Other') {
  const admin = await sharedAdmin();
  const [worker, ids] = [await admin.hire('Sample worker'), await admin.plan(outline)];
  await admin.create(`/tasks/${ids.Own}/assignments`, { resourceId: worker.id, role: 'Worker' });
  return { admin, worker, ...ids };
}

export const logWork = (person, taskId, more) =>
  person.create(`/tasks/${taskId}/worklogs`, { day: '2077-03-01', minutes: 30, ...more });
