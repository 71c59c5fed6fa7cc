import type { Assignment } from '../projects/models.js';
import type { Db } from '../store/connection.js';

export function listAssignments(
  db: Db,
  where: { projectId: string } | { taskId: string },
): Promise<(Assignment & { name: string; role: string })[]> {
  return db('assignments')
    .join('people', 'people.id', 'resourceId')
    .join('roles', 'roles.id', 'roleId')
    .select('assignments.*', 'people.name', 'roles.name as role')
    .where(where)
    .orderBy(['people.name', 'roles.name', 'assignments.id']);
}
