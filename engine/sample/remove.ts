import { z } from 'zod';
import { type Actor, demand } from '../access/rule.js';
import { auditChange } from '../audit/record.js';
import type { Db } from '../store/connection.js';
import { removeSampleFields } from './custom-fields.js';
import { removeSampleForms } from './forms.js';

export const SampleView = z
  .object({
    projects: z.array(z.string()),
    people: z.array(z.string()),
    otherAssignments: z.int().describe('Assignments of sample people in your own projects'),
  })
  .meta({ id: 'Sample' });

/** What removing the sample company would take with it. */
export async function describeSample(db: Db, actor: Actor): Promise<z.input<typeof SampleView>> {
  demand(actor, 'people.manage');
  const others = await db('assignments')
    .join('people', 'people.id', 'resourceId')
    .join('projects', 'projects.id', 'projectId')
    .where({ 'people.isSample': true, 'projects.isSample': false })
    .pluck('assignments.id');
  return {
    projects: await db('projects')
      .join('tasks', 'tasks.id', 'projects.id')
      .where({ isSample: true })
      .orderBy('name')
      .pluck('name'),
    people: await db('people').where({ isSample: true }).orderBy('name').pluck('name'),
    otherAssignments: others.length,
  };
}

/** Returns the ids of the projects that are gone, whose workflows can now end. */
export function removeSample(db: Db, actor: Actor): Promise<string[]> {
  demand(actor, 'people.manage');
  return db.transaction(async (trx) => {
    const was = await describeSample(trx, actor);
    const projects: { id: string }[] = await trx('projects')
      .where({ isSample: true })
      .delete()
      .returning('id');
    await trx('people').where({ isSample: true }).delete();
    await removeSampleFields(trx, actor);
    await removeSampleForms(trx);
    await auditChange(
      trx,
      actor,
      { act: 'sample.removed', subject: { name: 'Sample company' } },
      { Projects: was.projects, People: was.people },
      { Projects: [], People: [] },
    );
    return projects.map((project) => project.id);
  });
}
