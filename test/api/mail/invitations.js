import { at, readAll } from '../../support/agenda.js';

export function invitationTests(own) {
  async function calendarIn(person, subject) {
    const mail = await own.mailTo(person, subject);
    const text = mail.attachments[0].content.toString().replaceAll('\r\n ', '');
    const value = (name) => new RegExp(`^${name}:(.*\\S)`, 'm').exec(text)?.[1];
    return { text, gist: ['METHOD', 'SEQUENCE', 'UID'].map(value) };
  }

  test('an invitation, its updates and its cancellation have one UID and a rising sequence', async () => {
    const [host, ivo, guest] = [
      await own.hire('Host'),
      await own.hire('Ivo'),
      { email: 'guest@example.com' },
    ];
    const people = { attendeeIds: [ivo.id], guests: [guest.email] };
    const { id } = await host.create('/events', {
      title: 'Fair',
      ...at(1, 9),
      rule: 'FREQ=DAILY;COUNT=3',
      ...people,
    });
    const { text, gist } = await calendarIn(guest, /^Invitation: Fair/);
    const uid = gist[2];
    expect(gist).toEqual(['REQUEST', '0', expect.stringMatching(/@espalier$/)]);
    expect(text).toMatch(/^ORGANIZER;CN=Sample Host:mailto:host@example.com/m);

    await host.patch(`/events/${id}`, {
      scope: 'one',
      occurrence: '2077-03-02T09:00:00',
      ...at(2, 15),
    });
    const changed = await calendarIn(ivo, /^Changed: Fair/);
    expect(changed.gist).toEqual(['REQUEST', '1', uid]);
    expect((await readAll(changed.text, '2077-01-01', '2078-01-01')).starts).toEqual(
      ['01T09', '02T15', '03T09'].map((time) => `2077-03-${time}:00`),
    );

    await host.remove(`/events/${id}?scope=one&occurrence=2077-03-03T09:00:00`);
    expect((await calendarIn(guest, /^Cancelled/)).text).toContain(
      'RECURRENCE-ID:20770303T090000Z',
    );
    await host.patch(`/events/${id}`, { guests: [] });
    await own.logged(guest, 'sent', 4);
    const ended = await calendarIn(guest, /^Cancelled/);
    expect([ended.gist, ended.text.includes('RECURRENCE-ID')]).toEqual([
      ['CANCEL', '3', uid],
      false,
    ]);

    const meeting = await ivo.create('/meetings', { eventId: id });
    await ivo.create(`/meetings/${meeting.id}/points`, {
      title: '<i>Stand</i>',
      minutes: 'Book **two**',
    });
    expect(await ivo.create(`/meetings/${meeting.id}/mail`)).toEqual({ count: 2, leftOut: [] });
    expect((await own.mailTo(ivo, /^Minutes: Fair/)).html).toMatch(/&lt;i&gt;Stand[^]*<strong>two/);
    await own.settled();
    expect(own.mailsTo(ivo).map(({ subject }) => subject.split(':')[0])).toEqual([
      'Invitation',
      'Changed',
      'Cancelled',
      'Minutes',
    ]);
  });
}
