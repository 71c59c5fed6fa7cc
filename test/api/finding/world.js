import { randomInt } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { connect } from '../../../engine/store/connection.js';
import { shared, sharedAdmin } from '../../support/client.js';

export const db = connect(shared().databaseUrl, console.warn);
const defined = [];
afterAll(async () => {
  await db('customFields').whereIn('id', defined).delete();
  await db.destroy();
});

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

/** A custom field, which goes when the file ends. */
export async function define(admin, holder, kind, more) {
  const field = await admin.create('/custom-fields', { holder, kind, name: newWord(), ...more });
  defined.push(field.id);
  return field;
}

export const fill = (person, path, ...pairs) =>
  person.patch(`${path}/custom-values`, {
    values: Object.fromEntries(pairs.map(([field, value]) => [field.id, value])),
  });

export const exportOf = (list, query) => `/exports/${list}?${new URLSearchParams(query)}`;

/** The rows of an export, by their headers. */
export const exported = async (person, list, query) =>
  parse(await person.read(exportOf(list, { ...query, format: 'csv' })), { columns: true });
