import { findActor } from '../access/actor.js';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { groupBy } from '../collections.js';
import type { Named } from '../fields.js';
import { demandAssignable } from '../people/queries.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';
import type { Issue } from './model.js';
import type { MissingAssignment } from './views.js';

export async function demandAssignees(db: Db, given: (string | null | undefined)[]) {
  const ids = [...new Set(given)].filter((id) => typeof id === 'string');
  if (!ids.length) return;
  await demandAssignable(db, ids);
  const other = await db('people').first('name').whereIn('id', ids).whereNot({ kind: 'person' });
  if (other)
    throw invalid('not_a_person', `An issue goes to a person, and “${other.name}” is none.`);
}

type Staffed = Pick<Issue, 'assigneeId' | 'taskId'>;

/** Where an assignee isn't on the issue's task, and can't work there anyway. */
export async function missingAssignments(db: Db, actor: Actor, issues: Staffed[]) {
  const lacking: MissingAssignment[] = [];
  for (const [personId, own] of groupBy(issues, (issue) => issue.assigneeId)) {
    const person = personId && (await findActor(db, personId));
    if (!person) continue;
    const may = canInSql.bind(null, db, person);
    const tasks: (Named & Pick<MissingAssignment, 'canAssign' | 'wouldSee'>)[] = await db('tasks')
      .select('id', 'name', db.raw('? as can_assign', [canInSql(db, actor, 'task.assign')]))
      .select(db.raw('(? or ?) as would_see', [may('task.read'), may('issue.read')]))
      .whereRaw('id = any(?)', [own.flatMap((issue) => issue.taskId ?? [])])
      .whereRaw('not (? or ? or ?)', [
        canInSql(db, { ...person, grants: [] }, 'task.read'),
        may('work.log'),
        may('issue.edit'),
      ])
      .orderBy('name');
    for (const { id, name, ...facts } of tasks) {
      lacking.push({ task: { id, name }, person: { id: person.id, name: person.name }, ...facts });
    }
  }
  return lacking;
}

/** Refuses with the assignments that could be added. */
export async function demandOnTheirTasks(db: Db, actor: Actor, issues: Staffed[]): Promise<void> {
  const lacking = await missingAssignments(db, actor, issues);
  if (!lacking[0]) return;
  const { person, task } = lacking[0];
  throw conflict(
    'assignment_missing',
    `${person.name} isn’t assigned to “${task.name}”. Assign them first, or go on without.`,
    { missing: lacking },
  );
}
