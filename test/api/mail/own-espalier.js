import { connect } from '../../../engine/store/connection.js';
import { startMailServer } from '../../support/actions.js';
import { Client, eventually } from '../../support/client.js';
import * as d from '../../support/diagram.js';
import { Espalier } from '../../support/espalier.js';
import { apartFromShared } from '../../support/mail.js';

/** An Espalier whose mail settings may change, and a mail server. */
export function useOwnEspalier() {
  const own = {
    async hire(name, more = {}) {
      const email = `${name.toLowerCase()}@example.com`;
      return Object.assign(await own.admin.hire(`Sample ${name}`, { email, ...more }), { email });
    },
    mailsTo: ({ email }) => own.smtp.mails.filter((mail) => mail.recipients.includes(email)),
    mailTo: (person, subject) =>
      eventually(() => {
        const mail = own.mailsTo(person).findLast((each) => subject.test(each.subject));
        if (!mail) throw new Error(`${person.email} has no mail about ${subject}`);
        return mail;
      }, 20_000),
    /** The entries of the log for a person, once there are `count` with that status. */
    logged: ({ email }, status, count = 1) =>
      eventually(async () => {
        const { items } = await own.admin.read(`/mail-log?q=${email}&status=${status}`);
        expect(items).toHaveLength(count);
        return items;
      }, 20_000),
    /** Until every event has become mail, or has been passed over. */
    settled: () =>
      eventually(async () => {
        expect(await own.db('outbox').where({ isDelivered: false })).toEqual([]);
        const digests = own.db('mailOptions').select('personId').where({ delivery: 'digest' });
        const unmailed = own.db('notifications').where({ isMailed: false });
        expect(await unmailed.whereNotIn('personId', digests)).toEqual([]);
      }, 20_000),
    /** A project whose step Review, with the buttons Approve and Refuse, waits for the person. */
    approval: (person, name, step = d.step('Review')) =>
      own.admin.launch(
        d.diagram(
          [d.start(), step, d.xor('x'), d.end('yes'), d.end('no')],
          d.path('start', 'Review', 'x'),
          [d.flow('x', 'yes', { name: 'Approve' }), d.flow('x', 'no', { name: 'Refuse' })],
        ),
        { name, assignees: { Review: [person].flat().map(({ id }) => id) } },
      ),
    /** A plain project to whose diary the person has subscribed. */
    async followed(person, name) {
      const { id } = await own.admin.create('/projects', { name });
      await own.admin.create(`/tasks/${id}/assignments`, { resourceId: person.id, role: 'Worker' });
      return id;
    },
    post: (taskId, text) => own.admin.create(`/tasks/${taskId}/posts`, { text }),
  };
  beforeAll(async () => {
    own.settings = await apartFromShared('mail');
    [own.smtp, own.espalier] = [await startMailServer(), new Espalier(own.settings)];
    own.url = (await own.espalier.start()).url;
    own.db = connect(own.settings.DATABASE_URL, console.warn);
    own.stranger = new Client(own.url);
    own.admin = await Client.signIn(own.url);
  });
  afterAll(() => Promise.all([own.db.destroy(), own.espalier.dispose(), own.smtp.close()]));
  return own;
}

export const linkIn = (mail, label) => new RegExp(`^${label}: (\\S+)$`, 'm').exec(mail.text)[1];

export const oneClickOf = (mail) =>
  /<(.*)>/.exec(mail.headerLines.find(({ key }) => key === 'list-unsubscribe').line)[1];
