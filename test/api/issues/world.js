import { sharedAdmin } from '../../support/client.js';
import { useInboxes } from '../../support/inbox.js';

export const { db, heard, titles } = useInboxes();

/** `admin`; and a `manager`, a `worker` and a `customer`, who are on each project from `plan`. */
export const world = {};
const ROLES = { manager: 'Project manager', worker: 'Worker', customer: 'Customer' };

export const assign = (taskId, person, role) =>
  world.admin.create(`/tasks/${taskId}/assignments`, { resourceId: person.id, role });

export async function plan(outline = '') {
  const ids = await world.admin.plan(outline);
  for (const [key, role] of Object.entries(ROLES)) await assign(ids.id, world[key], role);
  return ids;
}

export const add = (taskId, title, more, by = world.manager) =>
  by.create('/issues', { taskId, title, ...more });

export const listed = async (client, query) =>
  (await client.read(`/issues?${query}`)).items.map(({ title }) => title).join(' ');

beforeAll(async () => {
  world.admin = await sharedAdmin();
  for (const key of [...Object.keys(ROLES), 'outsider']) {
    world[key] = await world.admin.hire(`Sample ${key} ${crypto.randomUUID().slice(0, 8)}`);
  }
  const { items } = await world.admin.read('/issue-statuses');
  world.status = Object.fromEntries(items.map(({ name, id }) => [name, id]));
});
