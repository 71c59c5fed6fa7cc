import fc from 'fast-check';
import { findActor } from '../../engine/access/actor.js';
import { canInSql } from '../../engine/access/in-sql.js';
import { permissionsFor } from '../../engine/access/permissions.js';
import { newTask } from '../../engine/projects/new-task.js';
import { Tree } from '../../engine/projects/tree.js';
import { writeRows } from '../../engine/store/bulk.js';
import { connect } from '../../engine/store/connection.js';
import { shared, sharedAdmin } from '../support/client.js';

const rarely = fc.nat(5).map((number) => number === 0);
const someOf = fc.subarray(permissionsFor('local'));
const worlds = fc.record({
  roles: fc.array(someOf, { minLength: 3, maxLength: 3 }),
  tasks: fc.array(
    fc.record({
      parent: fc.nat(),
      blocks: rarely,
      owned: rarely,
      area: fc.nat(2),
      assignments: fc.uniqueArray(fc.record({ role: fc.nat(2), isOff: rarely }), {
        maxLength: 2,
        selector: ({ role }) => role,
      }),
    }),
    { maxLength: 8 },
  ),
  grants: fc.uniqueArray(fc.nat(2), { maxLength: 2 }),
  permission: fc.constantFrom(...permissionsFor('local')),
});

test('the SQL for lists and the check for one task always agree', async () => {
  const admin = await sharedAdmin();
  const { id: projectId } = await admin.create('/projects', { name: 'Access' });
  const { id: personId } = await admin.create('/people', { name: 'Sample subject' });
  const db = connect(shared().databaseUrl, console.warn);
  const answers = new Set();

  const property = fc.asyncProperty(worlds, async ({ roles, tasks, grants, permission }) => {
    const trx = await db.transaction();
    try {
      const areas = [null, crypto.randomUUID(), crypto.randomUUID()];
      await trx('areas').insert(areas.slice(1).map((id) => ({ id, name: id })));
      const insertRoles = (scope) =>
        trx('roles')
          .insert(
            roles.map((permissions, at) => ({
              ...{ name: crypto.randomUUID(), scope, permissions, areaId: areas[at] },
            })),
          )
          .returning('*');
      const [local, global] = [await insertRoles('local'), await insertRoles('global')];
      const ids = [projectId];
      for (const { parent, blocks, owned, area, assignments } of tasks) {
        const task = newTask({
          ...{
            projectId,
            name: 'x',
            start: '2027-03-01',
            parentId: ids[parent % ids.length],
          },
          ...{ passesPermissions: !blocks, ownerId: owned ? personId : null, areaId: areas[area] },
        });
        ids.push(task.id);
        await writeRows(trx, 'tasks', [task]);
        for (const { role, isOff } of assignments) {
          await trx('assignments').insert({
            ...{ id: crypto.randomUUID(), projectId, taskId: task.id, resourceId: personId },
            ...{ roleId: local[role].id, signs: false, isEnabled: !isOff },
          });
        }
      }
      for (const at of grants)
        await trx('grants').insert({ personId, roleId: global[at].id, areaId: areas[at] });

      await trx('projects').where({ id: projectId }).update({ revision: crypto.randomUUID() });
      const actor = await findActor(trx, personId);
      const tree = await Tree.load(trx, projectId, actor);
      const listed = await trx('tasks')
        .where({ projectId })
        .where(canInSql(trx, actor, permission))
        .pluck('id');
      expect(listed.sort()).toEqual(ids.filter((id) => tree.can(permission, id)).sort());
      for (const id of ids.slice(1)) answers.add(listed.includes(id));
    } finally {
      await trx.rollback();
    }
  });
  await fc
    .assert(property, {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 150),
    })
    .finally(() => db.destroy());
  expect(answers).toEqual(new Set([true, false]));
});
