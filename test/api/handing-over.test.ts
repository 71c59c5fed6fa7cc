import { problem, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, ann, ben, cy, outsider;
beforeAll(async () => {
  admin = await sharedAdmin();
  [ann, ben, cy] = await Promise.all(['Ann', 'Ben', 'Cy'].map((n) => admin.hire(`Sample ${n}`)));
  outsider = await admin.create('/people', { name: 'Sample without login' });
});

/** A project at “Review”, whose “again” opens a further pass of it. */
async function inReview(signers, holders = []) {
  const id = await admin.launch(
    d.diagram(
      [d.start(), d.step('Review', { 'espalier:role': 'Customer' }), d.xor('x'), d.end()],
      d.path('start', 'Review', 'x'),
      d.flow('x', 'end', { id: 'yes' }),
      d.flow('x', 'Review', { id: 'again' }),
    ),
    { assignees: { Review: signers.map((each) => each.id) } },
  );
  for (const holder of holders)
    await admin.create(`/tasks/${id}/assignments`, { resourceId: holder.id, role: 'Customer' });
  const step = await admin.step(id, 'Review');
  const log = async () =>
    (await admin.read(`/tasks/${step.taskId}/history`)).items.map((entry) => entry.reason);
  return { id, taskId: step.taskId, at: (deed) => `/steps/${step.id}/${deed}`, log };
}
const mine = async (who, id) => (await who.read(`/steps?projectId=${id}&mine=true`)).items;
const signersOf = async (id) => (await admin.step(id, 'Review')).signers.map(({ name }) => name);

describe('claiming', () => {
  test('takes a step from the others of its role, until it is given back', async () => {
    const { id, at, log } = await inReview([], [ann, ben]);
    expect((await ann.step(id, 'Review')).can).toMatchObject({ claim: true, release: false });
    await ann.create(at('claim'));
    expect(await ann.step(id, 'Review')).toMatchObject({
      actsAs: 'signer',
      can: { claim: false, release: true, delegate: [ann.id], reassign: false },
    });
    expect(await ben.steps(id)).toEqual([]);
    expect((await ben.post(at('complete'), { outcome: 'yes' })).status).toBe(403);
    await ann.create(at('release'));
    expect(await ben.step(id, 'Review')).toMatchObject({ actsAs: 'claimant', signers: [] });
    expect(await log()).toEqual(
      expect.arrayContaining(['Claimed by Sample Ann', 'Given back by Sample Ann']),
    );
  });

  test('of three claims at once, one wins and the others hear who', async () => {
    const { id, at } = await inReview([], [ann, ben, cy]);
    const answers = await Promise.all([ann, ben, cy].map((who) => who.post(at('claim'))));
    const winner = [ann, ben, cy][answers.findIndex(({ status }) => status === 200)];
    const lost = problem(409, 'already_claimed', new RegExp(winner.name));
    expect(answers.filter(({ status }) => status !== 200)).toMatchObject([lost, lost]);
    expect(await signersOf(id)).toEqual([winner.name]);
  });

  test('what was assigned can’t be given back, and a closed step can’t be claimed', async () => {
    const { at } = await inReview([ann]);
    expect(await ann.post(at('release'))).toMatchObject(problem(409, 'not_claimed'));
    await ann.create(at('complete'), { outcome: 'yes' });
    expect(await ann.post(at('claim'))).toMatchObject(problem(409, 'step_not_open'));
  });
});

describe('delegating', () => {
  test('lends one pass, and history shows for whom', async () => {
    const { id, at, log } = await inReview([ann]);
    await ann.create(at('delegate'), { to: ben.id, comment: 'I am away' });
    expect(await mine(ben, id)).toMatchObject([
      {
        actsAs: 'delegate',
        can: { delegate: [], undelegate: [ann.id] },
        signers: [{ id: ann.id, delegate: { id: ben.id, comment: 'I am away' } }],
      },
    ]);
    expect(await mine(ann, id)).toEqual([]);
    expect((await ann.step(id, 'Review')).actsAs).toBe('delegator');
    expect((await ben.post(at('delegate'), { to: cy.id, from: ann.id })).status).toBe(403);

    await ben.create(at('complete'), { outcome: 'again' });
    expect((await admin.passes(id, 'Review'))[0].presses).toMatchObject([
      { person: { id: ben.id }, onBehalfOf: [{ id: ann.id }] },
    ]);
    expect(await ben.steps(id)).toEqual([]);
    expect(await mine(ann, id)).toMatchObject([{ pass: 2, actsAs: 'signer' }]);
    expect(await log()).toContain('Pass 1 delegated by Sample Ann to Sample Ben: I am away');
  });

  test('taking back, handing back and delegating anew each end the delegate’s sight', async () => {
    const { at, taskId } = await inReview([ann]);
    const sees = async (who) => (await who.get(`/tasks/${taskId}`)).status === 200;
    for (const [who, deed, body] of [
      [ann, 'undelegate'],
      [ben, 'undelegate'],
      [ann, 'delegate', { to: cy.id }],
      [ann, 'complete', { outcome: 'yes' }],
    ]) {
      await ann.create(at('delegate'), { to: ben.id });
      expect([await sees(ben), await sees(cy)]).toEqual([true, false]);
      await who.create(at(deed), body);
      expect(await sees(ben)).toBe(false);
    }
  });

  test('a delegate gives one signature of several, even as a manager', async () => {
    const { id, at } = await inReview([ann, ben]);
    await ann.create(at('delegate'), { to: admin.id });
    for (const to of [ann.id, ben.id, admin.id]) {
      expect(await ben.post(at('delegate'), { to })).toMatchObject(
        problem(409, 'already_a_signer'),
      );
    }
    const press = (who) => who.post(at('complete'), { outcome: 'yes' });
    expect((await press(admin)).body.completed).toBe(false);
    for (const who of [admin, ann]) {
      expect(await press(who)).toMatchObject(problem(409, 'already_signed'));
      expect(await who.steps(id)).toEqual([]);
    }
    expect(await ann.post(at('delegate'), { to: cy.id })).toMatchObject(
      problem(409, 'already_signed'),
    );
    expect((await press(ben)).body.completed).toBe(true);
  });

  test('needs somebody who can sign in; a manager delegates for one who can’t', async () => {
    const { id, at } = await inReview([outsider, ann]);
    const { id: other } = await admin.create('/people', { name: 'Sample other' });
    expect(await ann.post(at('delegate'), { to: other })).toMatchObject(problem(422, 'no_login'));
    expect(await ann.post(at('delegate'), { to: crypto.randomUUID() })).toMatchObject(
      problem(422, 'unknown_person'),
    );
    expect(await admin.post(at('delegate'), { to: ben.id })).toMatchObject(
      problem(422, 'signer_needed'),
    );
    await admin.create(at('delegate'), { to: ben.id, from: outsider.id });
    expect((await ben.step(id, 'Review')).actsAs).toBe('delegate');
  });

  test('lapses when its signer is taken off the step', async () => {
    const { id, at, taskId } = await inReview([ann, cy]);
    await ann.create(at('delegate'), { to: ben.id });
    const { assignments } = await admin.read(`/tasks/${taskId}`);
    await admin.remove(`/assignments/${assignments.find((a) => a.resourceId === ann.id).id}`);
    expect(await ben.steps(id)).toEqual([]);
    expect((await ben.post(at('complete'), { outcome: 'yes' })).status).toBe(403);
  });
});

describe('reassigning', () => {
  test('replaces a signer for good, on the same terms, and ends their delegation', async () => {
    const { id, at, taskId, log } = await inReview([ann]);
    const assignments = async () => (await admin.read(`/tasks/${taskId}`)).assignments;
    await admin.patch(`/assignments/${(await assignments())[0].id}`, { estimateMinutes: 90 });
    await ann.create(at('delegate'), { to: ben.id });
    await admin.create(at('reassign'), { to: cy.id });
    expect(await assignments()).toMatchObject([
      { resourceId: cy.id, role: 'Customer', estimateMinutes: 90 },
    ]);
    await cy.create(at('complete'), { outcome: 'again' });
    expect(await mine(cy, id)).toMatchObject([{ pass: 2 }]);
    expect(await log()).toContain('Reassigned from Sample Ann to Sample Cy');
  });

  test('leaves a signature that was given, and never merges two places', async () => {
    const { id, at } = await inReview([ann, ben]);
    await ann.create(at('complete'), { outcome: 'yes' });
    const reassign = (from, to) => admin.post(at('reassign'), { from: from.id, to: to.id });
    expect(await reassign(ann, cy)).toMatchObject(problem(409, 'already_signed'));
    expect(await reassign(ben, ann)).toMatchObject(problem(409, 'already_a_signer'));
    expect(await reassign(cy, outsider)).toMatchObject(problem(422, 'not_a_signer'));
    expect((await reassign(ben, outsider)).status).toBe(200);
    expect(await signersOf(id)).toEqual(['Sample Ann', 'Sample without login']);
  });

  test('assigns a step that has nobody, also one whose assignment was disabled', async () => {
    const { id, at, taskId } = await inReview([ann]);
    const [held] = (await admin.read(`/tasks/${taskId}`)).assignments;
    await admin.patch(`/assignments/${held.id}`, { isEnabled: false });
    await admin.create(at('reassign'), { to: ann.id });
    expect(await signersOf(id)).toEqual(['Sample Ann']);
  });
});
