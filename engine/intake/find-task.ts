import type { Knex } from 'knex';
import { z } from 'zod';
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { conflict, invalid } from '../refusal.js';
import type { Db } from '../store/connection.js';

const LISTED = 10;

interface Candidate {
  id: string;
  code: string;
  name: string;
  /** Null unless the actor may read it. */
  project: string | null;
}

/** By code, else by id, else by name, among those that the actor may read. */
export async function tasksCalled(
  db: Db,
  actor: Actor,
  ref: string,
  among = canInSql(db, actor, 'task.read'),
): Promise<Candidate[]> {
  const isRef = (column: string) =>
    db.raw("lower(regexp_replace(??, '\\s+', ' ', 'g')) = lower(?)", [column, ref.normalize()]);
  const byId = z.guid().safeParse(ref).success ? [db.raw('tasks.id = ?', [ref])] : [];
  const project = canInSql(db, actor, 'task.read', 'root');
  for (const condition of [isRef('tasks.code'), ...byId, isRef('tasks.name')]) {
    const found: Candidate[] = await db('tasks')
      .join('tasks as root', 'root.id', 'tasks.projectId')
      .select('tasks.id', 'tasks.code', 'tasks.name')
      .select(db.raw('case when ? then root.name end as project', [project]))
      .where(condition)
      .where(among)
      .orderBy(['tasks.code', 'tasks.id'])
      .limit(LISTED + 1);
    if (found.length) return found;
  }
  return [];
}

/** Gives the task's id. */
export async function findTask(
  db: Db,
  actor: Actor,
  ref: string,
  among?: Knex.Raw,
): Promise<string> {
  const found = await tasksCalled(db, actor, ref, among);
  if (!found[0]) {
    throw invalid('unknown_task', `No task that you may see has the code, id or name “${ref}”.`);
  }
  if (found.length === 1) return found[0].id;
  const lines = found
    .slice(0, LISTED)
    .map(
      ({ id, code, name, project }) =>
        `#${id}# is ${code} “${name}”${project ? ` in “${project}”` : ''}`,
    );
  if (found.length > LISTED) lines.push('There are more.');
  const detail = `“${ref}” is ambiguous: several tasks have that code or name. Use one of these ids.`;
  throw conflict('ambiguous_task', [detail, ...lines].join('\n'));
}
