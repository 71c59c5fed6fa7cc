import { LIMITS } from '../../../engine/limits.js';
import { agendaOf, at, ics, startsOf, vevent } from '../../support/agenda.js';
import { filePart, MAILBOX, newAddress, withParts } from '../../support/mail-in.js';
import { hire, receive, world } from './world.js';

const mailed = (From, method, events, headers) =>
  receive(
    withParts(
      { From, Subject: 'Invitation: Hush', 'Auto-Submitted': 'auto-generated', ...headers },
      filePart('invite.ics', ics(`METHOD:${method}`, ...events), `text/calendar; method=${method}`),
    ),
  );

describe('invitations', () => {
  test('one that is passed on becomes an event, which its organiser can then change and cancel', async () => {
    const [{ ada }, organiser] = [world, newAddress()];
    const event = (...lines) => [
      vevent(`UID:${organiser}|SUMMARY:Fair|ORGANIZER:mailto:${organiser}`, ...lines),
    ];
    const series = event('DTSTART:20770301T090000Z|RRULE:FREQ=DAILY;COUNT=3');
    const starts = async () => startsOf(await agendaOf(ada)).map((start) => start.slice(8));
    expect(await mailed(organiser, 'REQUEST', series)).toMatchObject({ outcome: 'refused' });
    const entry = await mailed(ada.email, 'REQUEST', series);
    expect(entry.outcome).toBe('taken');
    expect(JSON.stringify(entry)).not.toMatch(/Hush|Fair/);
    await mailed(ada.email, 'REQUEST', series);
    await mailed(
      organiser,
      'REQUEST',
      event('SEQUENCE:1|RECURRENCE-ID:20770302T090000Z|DTSTART:20770302T150000Z'),
    );
    await mailed(organiser, 'CANCEL', event('SEQUENCE:1|RECURRENCE-ID:20770303T090000Z'));
    expect(await starts()).toEqual(['01T09:00', '02T15:00']);

    expect(await mailed(newAddress(), 'CANCEL', event('SEQUENCE:2'))).toMatchObject({
      outcome: 'refused',
    });
    const forged = {
      'Authentication-Results': 'mx.example.com; dmarc=fail header.from=example.org',
    };
    expect(await mailed(organiser, 'CANCEL', event('SEQUENCE:2'), forged)).toMatchObject({
      outcome: 'refused',
    });
    expect(await starts()).toHaveLength(2);
    await mailed(organiser, 'CANCEL', event('SEQUENCE:2'));
    expect(await starts()).toEqual([]);
  });

  test('one from a colleague’s own calendar invites those of our people whom it names', async () => {
    const [{ ada }, bob] = [world, await hire('Sample Bob')];
    const event = (uid) =>
      vevent(
        `UID:${uid}|SUMMARY:Talk|DTSTART:20770301T090000Z|ORGANIZER:mailto:${bob.email}|ATTENDEE:MAILTO:${ada.email}`,
      );
    await mailed(bob.email, 'REQUEST', [event('a')]);
    expect(await agendaOf(ada)).toMatchObject([{ title: 'Talk', answer: 'pending' }]);
    await mailed(bob.email, 'CANCEL', [event('a')]);
    expect(await agendaOf(ada)).toEqual([]);
    const many = Array.from({ length: LIMITS.eventsPerMail + 1 }, (_, uid) => event(uid));
    expect(await mailed(bob.email, 'REQUEST', many)).toMatchObject({
      reason: expect.stringMatching(/at most 20/),
    });
  });

  test('answers come back to the mailbox, and count only for their sender', async () => {
    const [{ ada, db }, host, guest] = [world, await hire('Sample host'), newAddress()];
    const { id } = await host.create('/events', {
      title: 'x',
      ...at(1, 9),
      attendeeIds: [ada.id],
      guests: [guest],
    });
    const { content } = await db('outgoingMail').first().where({ recipients: guest });
    expect(content.calendar.content).toContain(`mailto:${MAILBOX}`);
    const uid = /^UID:.*\S/m.exec(content.calendar.content)[0];
    const reply = (address, answer) => [
      vevent(`${uid}|ATTENDEE;PARTSTAT=${answer}:mailto:${address}`),
    ];
    await mailed(guest, 'REPLY', reply(guest, 'ACCEPTED'));
    await mailed(ada.email, 'REPLY', reply(ada.email, 'TENTATIVE'));
    expect(await mailed(guest, 'REPLY', reply(ada.email, 'DECLINED'))).toMatchObject({
      outcome: 'refused',
    });
    expect(await host.read(`/events/${id}`)).toMatchObject({
      attendees: [{ answer: 'tentative' }],
      guests: [{ answer: 'accepted' }],
    });
    await host.remove(`/events/${id}`);
  });
});
