import fc from 'fast-check';
import { findActor } from '../../engine/access/actor.js';
import { canInSql } from '../../engine/access/in-sql.js';
import { newTask } from '../../engine/projects/new-task.js';
import { Tree } from '../../engine/projects/tree.js';
import { writeRows } from '../../engine/store/bulk.js';
import { connect } from '../../engine/store/connection.js';
import { shared, sharedAdmin } from '../support/client.js';

const rarely = fc.nat(5).map((number) => number === 0);
const worlds = fc.record({
  tasks: fc.array(
    fc.record({
      parent: fc.nat(),
      blocks: rarely,
      owned: rarely,
      area: fc.nat(2),
      role: fc.option(fc.nat(3), { freq: 2 }),
    }),
    { maxLength: 8 },
  ),
  grant: fc.option(fc.record({ role: fc.nat(3), area: fc.nat(2) }), { freq: 2 }),
  permission: fc.constantFrom('task.read', 'task.add', 'task.edit', 'cost.read'),
});

test('the SQL for lists and the check for one task always agree', async () => {
  const admin = await sharedAdmin();
  const { id: projectId } = await admin.create('/projects', { name: 'Access' });
  const { id: personId } = await admin.create('/people', { name: 'Sample subject' });
  const db = connect(shared().databaseUrl, console.warn);
  const roleIds = (scope) =>
    db('roles').where({ scope }).whereRaw("name !~ '[0-9]'").orderBy('name').pluck('id');
  const [local, global] = [await roleIds('local'), await roleIds('global')];
  const answers = new Set();

  const property = fc.asyncProperty(worlds, async ({ tasks, grant, permission }) => {
    const trx = await db.transaction();
    try {
      const areas = [null, crypto.randomUUID(), crypto.randomUUID()];
      await trx('areas').insert(areas.slice(1).map((id) => ({ id, name: id })));
      const ids = [projectId];
      for (const { parent, blocks, owned, area, role } of tasks) {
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
        const assignment = {
          id: crypto.randomUUID(),
          projectId,
          taskId: task.id,
          resourceId: personId,
          signs: false,
        };
        if (role !== null) await trx('assignments').insert({ ...assignment, roleId: local[role] });
      }
      if (grant)
        await trx('grants').insert({
          personId,
          roleId: global[grant.role],
          areaId: areas[grant.area],
        });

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
  await fc.assert(property, { seed: 1, numRuns: 150 }).finally(() => db.destroy());
  expect(answers).toEqual(new Set([true, false]));
});
