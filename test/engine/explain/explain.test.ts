import fc from 'fast-check';
import { CATALOGUE, permissionsFor } from '../../../engine/access/permissions.js';
import { can, canIn } from '../../../engine/access/rule.js';
import { explain } from '../../../engine/explain/explain.js';

const AREAS = [
  { id: 'n', name: 'North' },
  { id: 's', name: 'South' },
];
const holder = (id, more) => ({
  ...{ id, name: id, isAdmin: false, isDisabled: false, hasLogin: true },
  ...{ grants: [], assignments: [], ...more },
});
const task = (level, more) => ({
  ...{ id: `t${level}`, name: `Task ${level}`, areaId: 'n' },
  ...{ ownerId: null, passesPermissions: true, ...more },
});
const factsOf = (more) => ({
  ...{ person: holder('Ann'), asker: holder('Bo', { isAdmin: true }), areaId: 'n', areas: AREAS },
  ...{ lineage: [task(0), task(1), task(2)], elsewhere: [], roles: [], others: [], ...more },
});

const areaIds = fc.constantFrom(null, 'n', 's');
const role = (kind) => ({ role: fc.constant('R'), permissions: fc.subarray(permissionsFor(kind)) });
const holders = (id) =>
  fc
    .record({
      isAdmin: fc.nat(9).map((n) => n === 5),
      isDisabled: fc.boolean(),
      grants: fc.array(fc.record({ ...role('system'), areaId: areaIds }), { maxLength: 2 }),
      assignments: fc.array(
        fc.record({
          ...role('local'),
          taskId: fc.nat(3).map((level) => `t${level}`),
          isEnabled: fc.boolean(),
        }),
        { maxLength: 5 },
      ),
    })
    .map((more) => holder(id, more));
const tasks = fc.record({
  ownerId: fc.constantFrom(null, null, 'Ann', 'Bo'),
  passesPermissions: fc.boolean(),
});
const worlds = fc
  .tuple(holders('Ann'), holders('Bo'), areaIds, fc.array(tasks, { maxLength: 4 }))
  .map(([person, asker, areaId, line]) => {
    const lineage = line.map((more, level) => task(level, { ...more, areaId }));
    return factsOf({ person, asker, areaId, lineage });
  });
const targetOf = ({ assignments }, lineage) => ({
  lineage,
  permissionsOn: (id) =>
    assignments.flatMap((each) => (each.isEnabled && each.taskId === id ? each.permissions : [])),
});
const always = (check) =>
  fc.assert(fc.property(worlds, check), { seed: Number(process.env.SEED ?? 1), numRuns: 1000 });

test('its yes or no is the rule’s', () => {
  const grounds = new Set();
  always((facts) => {
    const { person, lineage, areaId } = facts;
    const rule = (permission) => {
      const { reach } = CATALOGUE[permission];
      if (reach === 'company' || permission === 'definition.read') return can(person, permission);
      if (reach === 'area' || !lineage.length) return canIn(person, permission, areaId);
      return can(person, permission, targetOf(person, lineage));
    };
    const { permissions } = explain(facts);
    for (const { ground } of permissions) grounds.add(ground);
    expect(permissions.filter((each) => each.allowed !== rule(each.permission))).toEqual([]);
  });
  expect(grounds.size).toBe(6);
});

test('it names no task that the asker may not read', () => {
  always((facts) => {
    const { asker, lineage } = facts;
    const said = JSON.stringify(explain(facts));
    const isHidden = (level) => !can(asker, 'task.read', targetOf(asker, lineage.slice(level)));
    expect(lineage.filter(({ name }, level) => isHidden(level) && said.includes(name))).toEqual([]);
  });
});

const costs = { role: 'Payer', permissions: ['cost.read'] };
const costsIn = (more) =>
  explain(factsOf(more)).permissions.find(({ permission }) => permission === 'cost.read');
const assigned = (taskId, isEnabled) =>
  holder('Ann', { assignments: [{ ...costs, taskId, isEnabled }] });
const granted = (areaId) => holder('Ann', { grants: [{ ...costs, areaId }] });

test.each([
  ['on this task, but the assignment is disabled', { person: assigned('t0', false) }],
  [
    'on “Task 2”, but “Task 1” doesn’t pass permissions down',
    {
      person: assigned('t2', true),
      lineage: [task(0), task(1, { passesPermissions: false }), task(2)],
    },
  ],
  ['in the area “South”, which doesn’t cover the area “North”', { person: granted('s') }],
  ['covers only what has no area', { person: granted(null) }],
  ['owning gives no sight of costs', { lineage: [task(0, { ownerId: 'Ann' })] }],
  ['on “Other”, but that reaches only', { elsewhere: [{ ...costs, task: 'Other' }] }],
])('a near miss: %s', (text, more) => {
  expect(costsIn(more)).toMatchObject({
    allowed: false,
    nearMisses: [expect.stringContaining(text)],
  });
});

test('only those who could really give a role are named for it', () => {
  const giver = (id, permissions, more) =>
    holder(id, { grants: [{ areaId: 'n', permissions }], ...more });
  const { remedies } = costsIn({
    roles: [
      { name: 'Payer', scope: 'local', areaId: null, permissions: ['cost.read'] },
      { name: 'No area', scope: 'global', areaId: null, permissions: ['cost.read'] },
    ],
    others: [
      giver('Lacks it', ['task.assign']),
      giver('Disabled', ['task.assign', 'cost.read'], { isDisabled: true }),
      giver('Cy', ['task.assign', 'cost.read']),
    ],
  });
  expect(remedies).toEqual([{ role: 'Payer', kind: 'local', givers: [{ id: 'Cy', name: 'Cy' }] }]);
});

test('a disabled account and a missing login are stated', () => {
  const person = holder('Ann', { isDisabled: true, hasLogin: false });
  expect(explain(factsOf({ person })).obstacles.join()).toMatch(/is disabled.*has no login/);
});
