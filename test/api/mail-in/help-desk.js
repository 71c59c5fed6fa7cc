import { LIMITS } from '../../../engine/limits.js';
import { eventually } from '../../support/client.js';
import { commentsOn, issuesOf, mail, newAddress } from '../../support/mail-in.js';
import { answersTo, fromAda, hire, plan, receive, world } from './world.js';

const open = async (id) => (await world.admin.create(`/tasks/${id}/help-desk`)).helpDesk;

test('anybody can write to a help-desk address, as an outsider, and follow up', async () => {
  const { admin, ada } = world;
  const { id, Other } = await plan('Other');
  const [To, address] = [await open(id), newAddress()];
  const [first, inner] = [`<1-${id}@x>`, `<2-${id}@x>`];
  const From = `Sample Ada <${address}>`;
  await receive(
    fromAda({ To, Subject: 'Inside', 'Message-ID': inner }),
    mail(
      {
        From,
        To: To.toUpperCase(),
        Subject: `TASK #${Other}#`,
        'Message-ID': first,
        References: inner,
      },
      'Help',
    ),
    mail(
      { From, To: 'support@example.com', 'Delivered-To': To, 'In-Reply-To': first },
      'Soon\n> Help',
    ),
  );
  const outsider = { name: 'Sample Ada', address };
  const issues = await issuesOf(admin, id);
  expect(issues).toMatchObject([
    { title: 'Inside', requester: { id: ada.id }, outsider: null },
    { title: `TASK #${Other}#`, description: 'Help', requester: null, outsider },
  ]);
  expect(await commentsOn(admin, issues[1])).toMatchObject([{ outsider, text: 'Soon' }]);
  for (const more of [
    { 'Authentication-Results': 'mx.example.com; dmarc=fail' },
    { 'List-Id': 'x' },
    { To: 'work@example.com' },
  ]) {
    expect((await receive(mail({ From, To, 'In-Reply-To': first, ...more }))).outcome).not.toBe(
      'taken',
    );
  }
  expect([await issuesOf(admin, Other), await answersTo(address)]).toEqual([[], []]);
  await eventually(async () => {
    const { items } = await ada.read('/notifications');
    expect(items.map((item) => item.text)).toContain('Help');
  });
});

test('a reader doesn’t see the address, and writes to it as an outsider', async () => {
  const [{ id }, reader] = [await plan(), await hire('Sample reader', { roles: ['Supervisor'] })];
  const To = await open(id);
  const seenBy = async (client) => (await client.read(`/tasks/${id}/mail`)).helpDesk;
  expect([await seenBy(world.ada), await seenBy(reader)]).toEqual([To, null]);
  await receive(mail({ From: reader.email, To }));
  expect(await issuesOf(reader, id)).toMatchObject([
    { requester: null, outsider: { address: reader.email } },
  ]);
});

test('an address ends when it is renewed or turned off, or its task is deleted', async () => {
  const { admin } = world;
  const { id, Part } = await plan('Part');
  const outcomeAt = async (To) => (await receive(mail({ From: newAddress(), To }))).outcome;
  const [old, renewed, ofPart] = [await open(id), await open(id), await open(Part)];
  expect([await outcomeAt(old), await outcomeAt(renewed)]).toEqual(['refused', 'taken']);
  await admin.remove(`/tasks/${id}/help-desk`);
  await admin.remove(`/tasks/${Part}`);
  expect([await outcomeAt(renewed), await outcomeAt(ofPart)]).toEqual(['refused', 'refused']);
  const { items } = await admin.read(`/audit?subject=${id}`);
  expect(items.map((entry) => entry.act.slice(10))).toEqual(['closed', 'renewed', 'opened']);
});

test('a flood from many addresses is cut off', async () => {
  const { id } = await plan();
  const To = await open(id);
  const earlier = () => ({
    ...{ id: crypto.randomUUID(), fingerprint: crypto.randomUUID(), at: new Date() },
    ...{ outcome: 'taken', reason: 'Sample', taskId: id, isAdmitted: true },
  });
  await world
    .db('receivedMail')
    .insert(Array.from({ length: LIMITS.mailsPerHelpDesk - 1 }, earlier));
  const last = await receive(mail({ From: newAddress(), To }), mail({ From: newAddress(), To }));
  expect([last.reason, (await issuesOf(world.admin, id)).length]).toEqual([
    expect.stringMatching(/More than 200/),
    1,
  ]);
  await world.db('receivedMail').where({ reason: 'Sample' }).delete();
});
