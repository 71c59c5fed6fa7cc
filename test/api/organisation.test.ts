import { findActor } from '../../engine/access/actor.js';
import { LIMITS } from '../../engine/limits.js';
import { workgroupOf } from '../../engine/organisation/workgroups.js';
import { connect } from '../../engine/store/connection.js';
import { foundArea } from '../support/areas.js';
import { problem, shared, sharedAdmin } from '../support/client.js';
import { PNG, roster } from '../support/organisation.js';

const contacts = [{ label: 'Home', phone: '555 0199', web: 'https://example.com' }];
let admin, db, area, r, firm, works, paint, ann, ben, out, reader;
const edit = (caller, id, body) => caller.patch(`/people/${id}`, body);

beforeAll(async () => {
  admin = await sharedAdmin();
  db = connect(shared().databaseUrl, console.warn);
  [area, r] = [await foundArea(admin), roster(admin)];
  firm = await r.add('Firm', { kind: 'company' });
  works = await r.unit('Works', firm, { areaId: area.id });
  paint = await r.unit('Paint', works, { areaId: area.id });
  const more = { contacts, tags: [`aid-${r.mark}`], jobTitle: 'Sprayer', hourlyCost: 4711 };
  [ann, ben, out, reader] = await Promise.all([
    r.hire('Ann', { parentId: paint, areaId: area.id, ...more }),
    r.hire('Ben', { parentId: firm }),
    r.hire('Out'),
    area.hire('Sample reader', 'Supervisor'),
  ]);
  await r.add('Hid', { parentId: paint, areaId: area.id, isHidden: true });
  await r.add('Off', { parentId: paint, isDisabled: true });
});
afterAll(() => db.destroy());

describe('who sees what', () => {
  test('all see the name, colleagues and readers the details, managers the terms', async () => {
    const seenBy = (caller) => caller.read(`/people/${ann.id}`);
    expect(await seenBy(out)).toEqual({
      ...{ id: ann.id, name: ann.name, kind: 'person', isSample: false, within: [] },
      can: { see: false, editContacts: false, manage: false },
    });
    for (const caller of [ann, ben, reader]) {
      const seen = await seenBy(caller);
      expect(seen).toMatchObject({ contacts, within: [firm, works, paint].map((id) => ({ id })) });
      expect(Object.keys(seen).join()).not.toMatch(/login|Cost|hours|isAdmin|isHidden|isDisabled/);
    }
    expect(await seenBy(area.manager)).toMatchObject({ login: ann.login, hourlyCost: 4711 });
    expect((await area.manager.read(`/people/${ben.id}`)).can.see).toBe(false);
  });

  test.each([
    ['', 'Ann Ben Firm Off Out', 'Ann Ben Firm Out', 'Ann Ben Firm Out'],
    ['view=departments', 'Paint Works', 'Paint Works', 'Paint Works'],
    ['view=companies', 'Firm', 'Firm', 'Firm'],
    ['view=people&disabled=false', 'Ann Ben Out', 'Ann Ben Out', 'Ann Ben Out'],
    ['view=colleagues', '', 'Ann', ''],
    ['view=users', 'Ann Ben Out', '', ''],
    ['hidden=true', 'Hid', '', ''],
    ['disabled=true', 'Off', '', ''],
    ['tag=AID-$mark', 'Ann', 'Ann', ''],
    ['areaId=$area', 'Ann', 'Ann', ''],
    ['parentId=$paint', 'Ann Off', 'Ann', ''],
    ['text=0199+spray+ann', 'Ann', 'Ann', ''],
    ['text=$login', 'Ann', '', ''],
    ['text=label', '', '', ''],
  ])('“%s” for an administrator, a colleague and an outsider', async (filter, ...expected) => {
    const values = { mark: r.mark, area: area.id, paint, login: ann.login };
    const query = filter.replace(/\$(\w+)/, (_, name) => values[name]);
    expect(await Promise.all([admin, ben, out].map((who) => r.list(who, query)))).toEqual(expected);
  });

  test('the chart, the tags and the vCards hold only those whom one sees', async () => {
    expect(r.short(await ben.read('/organisation'))).toBe('Ann Ben Firm Paint Works');
    expect(r.short(await out.read('/organisation'))).toBe('Out');
    const tags = async (who) => (await who.read(`/organisation/tags?q=${r.mark}`)).items;
    expect([await tags(ben), await tags(out)]).toEqual([[`aid-${r.mark}`], []]);
    const cards = async (who) => (await who.read(`/vcards?q=${r.mark}`)).match(/(?<=FN:\w+ )\w+/g);
    expect([await cards(ben), await cards(out)]).toEqual([['Ann', 'Ben', 'Firm'], ['Out']]);
  });
});

describe('departments', () => {
  test('they have no login, hold no cycle, and nothing is part of a person', async () => {
    for (const [id, body, ...refusal] of [
      [works, { login: r.mark }, 422, 'company_login'],
      [works, { parentId: works }, 409, 'department_cycle'],
      [firm, { parentId: paint }, 409, 'department_cycle'],
      [works, { parentId: ben.id }, 422, 'not_a_unit'],
      [works, { parentId: crypto.randomUUID() }, 422, 'unknown_parent'],
      [works, { areaId: crypto.randomUUID() }, 422, 'unknown_area'],
      [works, { kind: 'person' }, 409, 'has_members'],
    ])
      expect(await edit(admin, id, body)).toMatchObject(problem(...refusal));
  });

  test('their depth is limited, also for a branch that is moved', async () => {
    const own = roster(admin);
    const chain = [];
    while (chain.length < LIMITS.departmentDepth) chain.push(await own.unit('Level', chain.at(-1)));
    const id = await own.add('Deep', { parentId: chain.at(-1) });
    const tooDeep = problem(422, 'too_deep');
    expect(await edit(admin, id, { kind: 'department' })).toMatchObject(tooDeep);
    expect(await edit(admin, works, { parentId: chain.at(-2) })).toMatchObject(tooDeep);
  });
});

describe('changes', () => {
  test('an area’s manager manages its people, and gains nothing by it', async () => {
    const { manager } = area;
    const { id } = await manager.create('/people', { name: 'Sample recruit', isAdmin: false });
    expect((await admin.read(`/people/${id}`)).areaId).toBe(area.id);
    const email = `${r.mark}@example.com`;
    await edit(admin, out.id, { email });
    for (const [whom, body, status = 403] of [
      [ben.id, { name: 'x' }],
      [id, { areaId: null }],
      [id, { isAdmin: true }],
      [id, { roles: ['Supervisor'] }],
      [id, { parentId: firm }],
      [id, { email: email.toUpperCase() }, 409],
      [id, { login: `recruit-${r.mark}`, password: 'test-password' }, 200],
    ])
      expect([body, (await edit(manager, whom, body)).status]).toEqual([body, status]);

    await admin.create('/projects', { name: 'Elsewhere', assignees: { Stakeholder: [id] } });
    for (const body of [{ password: 'another-password' }, { login: 'x' }, { email: 'x@x.example' }])
      expect(await edit(manager, id, body)).toMatchObject(problem(403, 'forbidden', /tasks/));
    const same = { login: `recruit-${r.mark}`, email: null, password: null, jobTitle: 'Fitter' };
    expect((await edit(manager, id, same)).status).toBe(200);

    await edit(admin, id, { roles: ['Supervisor'] });
    const outranked = problem(403, 'forbidden', /holds permissions/);
    expect(await edit(manager, id, { isDisabled: true })).toMatchObject(outranked);
    expect(await manager.delete(`/people/${id}`)).toMatchObject(outranked);

    const log = await db('auditLog')
      .where({ subjectId: id, actorId: manager.id })
      .orderBy('sequence');
    expect(log).toMatchObject([
      { act: 'person.added', areaId: area.id },
      { changes: [{ field: 'Login' }, { field: 'Password', after: 'set' }] },
      { changes: [{ field: 'Job title', before: null, after: 'Fitter' }] },
    ]);
  });

  test('people change their own contact records, and nothing else', async () => {
    const set = (...records) => edit(out, out.id, { contacts: records });
    await set({ label: 'Site', web: 'example.com:8080/a' });
    for (const bad of [{ web: 'javascript:alert(1)' }, { phone: 'none' }, { email: 'x' }])
      expect((await set({ label: 'x', ...bad })).status).toBe(422);
    const many = Array(LIMITS.contactsPerPerson + 1).fill({ label: 'x' });
    expect(await set(...many)).toMatchObject(problem(422, 'invalid_request', /at most/));
    expect((await edit(out, out.id, { contacts, parentId: firm })).status).toBe(403);
    expect((await edit(ben, ann.id, { contacts: [] })).status).toBe(403);
    expect((await out.read(`/people/${out.id}`)).contacts).toEqual([
      { label: 'Site', web: 'https://example.com:8080/a' },
    ]);
  });

  test('a photo is known by its bytes, can’t run, and goes into the vCard', async () => {
    const path = `/people/${ann.id}/photo`;
    for (const bad of ['', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'RIFF....WAVEfmt '])
      expect(await ann.put(path, bad)).toMatchObject(problem(422, 'not_a_photo'));
    const large = Buffer.concat([PNG], LIMITS.photoBytes + 1);
    expect(await ann.put(path, large)).toMatchObject(problem(413, 'too_large', /1 MB/));
    await ann.put(path, 'RIFF....WEBPVP8L<script>');
    expect(Object.fromEntries((await ben.get(path)).headers)).toMatchObject({
      'content-type': 'image/webp',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/default-src 'none'.*sandbox/),
    });
    await ann.put(path, PNG);
    const card = (await ben.read(`/people/${ann.id}/vcard`)).replaceAll('\r\n ', '');
    expect(card).toContain(`PHOTO;ENCODING=b;TYPE=PNG:${PNG.toString('base64')}\r\n`);
    expect(card).toContain(`ORG:${['Firm', 'Works', 'Paint'].map(r.named).join(';')}\r\n`);
    await ann.remove(path);
    expect((await ann.get(path)).status).toBe(404);
  });

  test('a name can’t break out of a vCard’s header', async () => {
    const { id } = await admin.create('/people', { name: 'Sample "x";\r\nA: ../b' });
    expect(Object.fromEntries((await admin.get(`/people/${id}/vcard`)).headers)).toMatchObject({
      'content-type': 'text/vcard; charset=utf-8',
      'content-disposition': expect.stringMatching(/^attachment; filename="?Sample-x-A-b.vcf"?$/),
    });
  });

  test('only what nothing refers to is removed', async () => {
    const own = roster(admin);
    const unit = await own.unit('Unit');
    const member = await own.hire('Member', { parentId: unit, roles: ['Supervisor'] });
    await admin.create('/projects', { name: 'x', assignees: { Worker: [await own.add('Busy')] } });
    const [busy] = (await admin.read(`/people?q=${own.named('Busy')}`)).items;
    expect(await admin.delete(`/people/${busy.id}`)).toMatchObject(
      problem(409, 'person_in_use', /has assignments.*Hide or disable/),
    );
    expect(await admin.delete(`/people/${unit}`)).toMatchObject(
      problem(409, 'person_in_use', /has members/),
    );
    for (const id of [member.id, unit]) await admin.remove(`/people/${id}`);
    expect(await own.list(admin, 'view=all')).toBe('Busy');
    expect((await member.get('/session')).status).toBe(401);
  });
});

describe('workgroups', () => {
  test('a unit’s has the people of its sub-departments whom the caller sees', async () => {
    const of = async (who, id) => r.short(await who.read(`/people/${id}/workgroup`));
    expect([await of(ben, firm), await of(reader, works)]).toEqual(['Ann Ben', 'Ann']);
    expect(r.short(await ben.read(`/workgroups?q=${r.mark}`))).toBe('Firm Paint Works');
    expect((await out.read(`/workgroups?q=${r.mark}`)).items).toEqual([]);
  });

  test('a task’s has those on it and under it, and no others', async () => {
    const { id, A, a, B } = await admin.plan('A (a) B');
    for (const [task, who] of Object.entries({ [A]: ann, [a]: ben, [B]: out }))
      await admin.create(`/tasks/${task}/assignments`, { resourceId: who.id, role: 'Worker' });
    expect(r.short(await ann.read(`/tasks/${A}/workgroup`))).toBe('Ann Ben');
    expect((await ann.get(`/tasks/${id}/workgroup`)).status).toBe(404);
    const offers = async (who) => (await who.read('/workgroups?q=B')).items.map((each) => each.id);
    expect([await offers(out), (await offers(ann)).includes(B)]).toEqual([[B], false]);
  });

  test('it is assigned whole or not at all, and nobody twice', async () => {
    const { A } = await admin.plan('A');
    const assign = (...resourceIds) =>
      admin.post(`/tasks/${A}/workgroup`, { resourceIds, role: 'Worker' });
    expect((await assign(ann.id, ann.id)).body).toEqual({ added: 1 });
    const off = await roster(admin).add('Off', { isDisabled: true });
    expect(await assign(out.id, off)).toMatchObject(problem(422, 'disabled_person'));
    expect((await assign(ann.id, ben.id)).body).toEqual({ added: 1 });
    expect((await admin.read(`/tasks/${A}`)).assignments).toMatchObject([
      { resourceId: ann.id, hourlyCost: 4711 },
      { resourceId: ben.id },
    ]);
  });

  test('one that is too large is refused', async () => {
    const trx = await db.transaction();
    try {
      const unitId = await roster(admin).unit('Crowd');
      const one = { name: 'Sample', parentId: unitId };
      const group = async () => workgroupOf(trx, await findActor(trx, admin.id), { unitId });
      await trx('people').insert(Array(LIMITS.workgroupPeople).fill(one));
      expect(await group()).toHaveLength(LIMITS.workgroupPeople);
      await trx('people').insert(one);
      await expect(group()).rejects.toThrow(/at most 1,000/);
    } finally {
      await trx.rollback();
    }
  });
});
