import fc from 'fast-check';
import { findActor } from '../../engine/access/actor.js';
import { fromOrdinal, toOrdinal } from '../../engine/calendar/days.js';
import { LIMITS } from '../../engine/limits.js';
import { findStep } from '../../engine/steps/find-step.js';
import { listSteps } from '../../engine/steps/queries.js';
import { entitlement } from '../../engine/steps/signing.js';
import { waitingStep, whoCanAct } from '../../engine/steps/who-can-act.js';
import { connect } from '../../engine/store/connection.js';
import { foundArea } from '../support/areas.js';
import { problem, shared, sharedAdmin } from '../support/client.js';
import * as d from '../support/diagram.js';

let admin, ann, ben, cy, dee, db, today, definition;
beforeAll(async () => {
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
  [ann, ben, cy, dee] = await Promise.all(
    ['Ann', 'Ben', 'Cy', 'Dee'].map((name) => admin.hire(`Sample ${name}`)),
  );
  ({ today } = await admin.read('/calendar'));
  const xml = d.diagram(
    [d.start(), d.step('Review', { 'espalier:role': 'Customer' }), d.xor('x'), d.end()],
    d.path('start', 'Review', 'x'),
    d.flow('x', 'end', { id: 'yes' }),
    d.flow('x', 'Review', { id: 'again' }),
  );
  definition = (await admin.create('/definitions', xml)).key;
});
afterEach(() => db('absences').whereIn('personId', [ann.id, ben.id, cy.id, dee.id]).delete());
afterAll(() => db.destroy());

const day = (offset) => fromOrdinal(toOrdinal(today) + offset);
const days = (first, last) => ({ firstDay: day(first), lastDay: day(last) });
const of = (person) => `/people/${person.id}/absences`;
const leave = (who, deputy) => who.create(of(who), { ...days(-1, 2), deputyId: deputy?.id });
const YES = { outcome: 'yes' };

async function inReview(...signers) {
  const assignees = { Review: signers.map((each) => each.id) };
  const { id } = await admin.create('/projects', { name: 'Deputies', definition, assignees });
  const step = await admin.step(id, 'Review');
  return { id, step, at: (deed) => `/steps/${step.id}/${deed}` };
}

describe('a deputy', () => {
  test('gets open and later steps, is named in history, and keeps nothing', async () => {
    const { id, step, at } = await inReview(ann);
    expect(await cy.post(at('complete'), YES)).toMatchObject(problem(404, 'not_found'));
    const absence = await leave(ann, cy);
    expect((await cy.read(`/steps?mine=true&projectId=${id}`)).items).toMatchObject([
      { actsAs: 'deputy', canRead: false, signers: [{ awayUntil: day(2), deputy: { id: cy.id } }] },
    ]);
    expect((await cy.get(`/tasks/${step.taskId}`)).status).toBe(404);
    expect((await cy.post(at('delegate'), { to: dee.id })).status).toBe(403);
    await cy.press(id, 'Review', { outcome: 'again' });
    await ann.press(id, 'Review', { outcome: 'again' });
    expect((await admin.passes(id, 'Review')).flatMap((pass) => pass.presses)).toMatchObject([
      { person: { id: cy.id }, onBehalfOf: [{ id: ann.id }], asDeputy: true },
      { person: { id: ann.id }, onBehalfOf: [], asDeputy: false },
    ]);
    expect(JSON.stringify(await admin.read(`/tasks/${step.taskId}/history`))).toMatch(
      /Sample Cy pressed “.+?” as deputy for Sample Ann/,
    );

    const third = await cy.step(id, 'Review');
    await ann.patch(`/absences/${absence.id}`, days(-2, -1));
    expect(await cy.steps(id)).toEqual([]);
    expect((await cy.post(`/steps/${third.id}/complete`, YES)).status).toBe(404);
  });

  test('begins and ends with the company’s days', async () => {
    const { step } = await inReview(ann);
    await ann.create(of(ann), { ...days(3, 4), deputyId: cy.id });
    const acting = async (offset) =>
      (await whoCanAct(db, await waitingStep(db, step.id, day(offset))))
        .map(({ as, isAway }) => as + (isAway ? ' away' : ''))
        .join();
    expect(await Promise.all([2, 3, 4, 5].map(acting))).toEqual([
      'signer',
      'signer away,deputy',
      'signer away,deputy',
      'signer',
    ]);
  });

  test('of two signers signs once, and can’t be handed the other place', async () => {
    const { id, at } = await inReview(ann, ben);
    await Promise.all([leave(ann, cy), leave(ben, cy)]);
    const signed = await cy.create(at('complete'), { ...YES, onBehalfOf: ben.id });
    expect(signed.completed).toBe(false);
    expect(await cy.steps(id)).toEqual([]);
    for (const onBehalfOf of [undefined, ann.id]) {
      expect(await cy.post(at('complete'), { ...YES, onBehalfOf })).toMatchObject(
        problem(409, 'already_signed'),
      );
    }
    for (const deed of ['delegate', 'reassign']) {
      expect(await admin.post(at(deed), { to: cy.id, from: ann.id })).toMatchObject(
        problem(409, 'already_a_signer'),
      );
    }
    expect((await ann.create(at('complete'), YES)).completed).toBe(true);
  });

  test('who signs as well gives only their own signature', async () => {
    const { at } = await inReview(ann, ben);
    await leave(ann, ben);
    expect((await ben.post(at('complete'), { ...YES, onBehalfOf: ann.id })).status).toBe(403);
    expect((await ben.create(at('complete'), YES)).completed).toBe(false);
    expect(await ben.post(at('complete'), YES)).toMatchObject(problem(409, 'already_signed'));
  });

  test('yields to a delegation, and passes nothing on while away', async () => {
    const { id, step, at } = await inReview(ann);
    await Promise.all([leave(ann, cy), leave(ben, dee)]);
    await ann.create(at('delegate'), { to: ben.id });
    expect([await cy.steps(id), await dee.steps(id)]).toEqual([[], []]);
    expect((await ann.step(id, 'Review')).signers[0].delegate.awayUntil).toBe(day(2));
    expect(await whoCanAct(db, await waitingStep(db, step.id, today))).toMatchObject([
      { personId: ann.id, as: 'signer' },
      { personId: ben.id, as: 'delegate', signerId: ann.id, isAway: true },
    ]);
    await ann.create(at('undelegate'));
    expect(await cy.steps(id)).toHaveLength(1);
    await leave(cy, dee);
    expect([await cy.steps(id), await dee.steps(id)]).toEqual([[], []]);
    expect(await ann.read(of(ann))).toMatchObject({
      away: { deputy: null },
      items: [{ hindrance: 'away' }],
    });
  });

  test('gets no step that is only open to claim', async () => {
    const { id } = await inReview();
    await admin.create(`/tasks/${id}/assignments`, { resourceId: ann.id, role: 'Customer' });
    await leave(ann, cy);
    expect([(await ann.steps(id)).length, (await cy.steps(id)).length]).toEqual([1, 0]);
  });
});

test('the list of steps and the rule for a press always agree', async () => {
  const { id: projectId, step } = await inReview();
  const ids = [ann.id, ben.id, cy.id, dee.id];
  const { id: roleId } = await db('roles').first('id').where({ name: 'Customer', areaId: null });
  const other = fc.integer({ min: 1, max: 3 });
  const rarely = (value) => fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, value);
  const person = fc.record({
    signs: fc.boolean(),
    away: fc.option(fc.record({ deputy: other, from: fc.constantFrom(-2, -1, 0, 0, 1) })),
    isAway: fc.boolean(),
    isDisabled: rarely(fc.constant(true)),
    manages: rarely(fc.constant(true)),
    delegate: rarely(other),
    signedBy: rarely(fc.record({ who: fc.nat(3), asDeputy: fc.boolean() })),
  });
  const seen = new Set();

  async function arrange(trx, people) {
    const delegates = new Set();
    for (const [index, each] of people.entries()) {
      const [id, next] = [ids[index], (by) => ids[(index + by) % 4]];
      const row = () => ({ id: crypto.randomUUID(), passId: step.id });
      if (each.isDisabled) await trx('people').where({ id }).update({ isDisabled: true });
      if (each.away && (each.signs || each.isAway)) {
        const { from, deputy } = each.away;
        await trx('absences').insert({
          personId: id,
          ...days(from, from + 1),
          deputyId: next(deputy),
        });
      }
      const seat = { projectId, taskId: step.taskId, resourceId: id, roleId, signs: true };
      if (each.signs) await trx('assignments').insert({ id: crypto.randomUUID(), ...seat });
      if (each.signs && each.delegate && !delegates.has(next(each.delegate))) {
        const delegateId = next(each.delegate);
        delegates.add(delegateId);
        await trx('delegations').insert({ ...row(), signerId: id, delegateId });
        const sight = { ...seat, resourceId: delegateId, taskId: projectId, signs: false };
        await trx('assignments').insert({ id: crypto.randomUUID(), ...sight });
      }
      if (!each.signedBy) continue;
      await trx('presses').insert({
        ...{ ...row(), outcomes: [], label: '', variables: {}, at: new Date(), forPeople: [id] },
        ...{ personId: next(each.signedBy.who), asDeputy: each.signedBy.asDeputy },
      });
    }
    return delegates;
  }

  const property = fc.asyncProperty(fc.tuple(person, person, person, person), async (people) => {
    const trx = await db.transaction();
    try {
      const delegates = await arrange(trx, people);
      const facts = await findStep(trx, { id: step.id }, today);
      const acting = await whoCanAct(trx, await waitingStep(trx, step.id, today));
      for (const [index, personId] of ids.entries()) {
        const manages = !!people[index].manages;
        const actor = { ...(await findActor(trx, personId)), isAdmin: manages };
        const { items } = await listSteps(trx, actor, { projectId, limit: 9 }, new Date());
        const holdsRole = delegates.has(personId);
        const right = entitlement({ ...facts, personId, rule: 'all', holdsRole, manages });
        expect(items[0]?.actsAs.replace('delegator', 'signer')).toBe(right.as);
        expect(acting.some((each) => each.personId === personId)).toBe(
          ['signer', 'delegate', 'deputy'].includes(right.as) && !people[index].isDisabled,
        );
        seen.add(right.as);
      }
    } finally {
      await trx.rollback();
    }
  });
  const { SEED = 1, RUNS = 60 } = process.env;
  await fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS) });
  expect([...seen]).toEqual(
    expect.arrayContaining(['signer', 'delegate', 'deputy', 'manager', undefined]),
  );
});

describe('absences', () => {
  test('are refused with the reason', async () => {
    const withoutLogin = await admin.create('/people', { name: 'Sample without login' });
    await ann.create(of(ann), days(5, 7));
    const later = await ann.create(of(ann), days(8, 9));
    for (const [body, status, code] of [
      [days(2, 1), 422, 'ends_before_start'],
      [days(3, 5), 409, 'absences_overlap'],
      [{ ...days(1, 1), deputyId: ann.id }, 422, 'own_deputy'],
      [{ ...days(1, 1), deputyId: withoutLogin.id }, 422, 'no_login'],
      [{ ...days(1, 1), deputyId: crypto.randomUUID() }, 422, 'unknown_person'],
    ]) {
      expect(await ann.post(of(ann), body)).toMatchObject(problem(status, code));
      expect(await ann.patch(`/absences/${later.id}`, body)).toMatchObject(problem(status, code));
    }
    const atOnce = await Promise.all([1, 2, 3].map(() => ann.post(of(ann), days(20, 21))));
    expect(atOnce.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  });

  test('are limited in number, but for those that are over', async () => {
    const row = (_, n) => ({ personId: ann.id, ...days(n + 1, n + 1) });
    await db('absences').insert(Array.from({ length: LIMITS.absencesPerPerson }, row));
    expect(await ann.post(of(ann), days(500, 501))).toMatchObject(
      problem(422, 'too_many_absences'),
    );
    await ann.create(of(ann), days(-9, -8));
    expect((await ann.read(`${of(ann)}?past=true`)).items).toMatchObject([days(-9, -8)]);
  });

  test('show others only today’s end and deputy, and the deputy the note', async () => {
    await ann.create(of(ann), { ...days(-1, 2), deputyId: cy.id, note: 'Keys in the drawer' });
    expect(await ben.read(of(ann))).toEqual({
      away: { until: day(2), deputy: { id: cy.id, name: cy.name } },
      ...{ canEdit: false, items: [], next: null, standsInFor: [] },
    });
    expect((await cy.read(of(cy))).standsInFor).toMatchObject([
      { person: { id: ann.id }, note: 'Keys in the drawer' },
    ]);
    expect((await ben.read(of(cy))).standsInFor).toEqual([]);
    expect((await admin.read(of(cy))).standsInFor).toMatchObject([{ note: '' }]);
  });

  test('are kept by an area’s manager, who gains no step by it and is audited', async () => {
    const area = await foundArea(admin);
    const { manager } = area;
    const member = await area.hire('Sample member');
    expect((await manager.post(of(ann), days(1, 2))).status).toBe(403);
    const { id } = await manager.create(of(member), { ...days(1, 2), deputyId: manager.id });
    await inReview(member);
    expect((await manager.patch(`/absences/${id}`, days(0, 9))).status).toBe(403);
    expect((await manager.patch(`/absences/${id}`, { deputyId: null })).status).toBe(200);
    await manager.remove(`/absences/${id}`);
    await leave(member);
    const log = await db('auditLog')
      .where({ subjectId: member.id })
      .whereLike('act', 'absence.%')
      .orderBy('sequence');
    expect(log).toMatchObject([
      { act: 'absence.added', actorId: manager.id, areaId: area.id },
      { act: 'absence.changed', changes: [{ field: 'Deputy', before: manager.name, after: null }] },
      { act: 'absence.removed' },
    ]);
  });
});
