import { fanOut } from '../../engine/notifications/fan-out.js';
import { connect } from '../../engine/store/connection.js';
import { shared } from './client.js';

/** Gives a test file the database, and `heard`: a person's new notifications, the oldest first. */
export function useInboxes() {
  const db = connect(shared().databaseUrl, console.warn);
  afterAll(() => db.destroy());

  /** It works off the outbox itself, so that an empty answer doesn't just mean “not yet”. */
  async function heard(person) {
    for (let more = true; more;) {
      const { againInMs, faults } = await fanOut(db, new Date());
      expect(faults).toEqual([]);
      more = againInMs === 0;
    }
    const { items } = await person.read('/notifications?unread=true');
    if (items.length) await person.patch('/notifications', { upTo: items[0].id });
    return items.reverse();
  }

  const titles = async (person) => (await heard(person)).map((each) => each.title);
  return { db, heard, titles };
}
