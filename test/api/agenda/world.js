import { connect } from '../../../engine/store/connection.js';
import { shared, sharedAdmin } from '../../support/client.js';

/** `admin`, `db`; `ada` and `bob`, who are colleagues; and `eve`, who isn't. Each test begins with no events. */
export const world = {};

beforeAll(async () => {
  const admin = (world.admin = await sharedAdmin());
  world.db = connect(shared().databaseUrl, () => {});
  world.unit = await admin.create('/people', { name: 'Sample joinery', kind: 'company' });
  for (const name of ['ada', 'bob', 'eve']) {
    const more = {
      email: `${crypto.randomUUID()}@example.org`,
      parentId: name === 'eve' ? undefined : world.unit.id,
    };
    world[name] = await admin.hire(`Sample ${name}`, more);
  }
});
beforeEach(async () => {
  const ids = [world.ada.id, world.bob.id];
  await world.db('events').whereIn('ownerId', ids).delete();
  await world.db('notifications').whereIn('personId', ids).delete();
});
afterAll(() => world.db.destroy());

export const inboxOf = async (person) => (await person.read('/notifications')).items.reverse();
