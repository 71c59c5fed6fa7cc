/** Each list's fields, in terms of its query. None may say more than the list itself shows. */
import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { isManaged, isSeen } from '../people/sight.js';
import type { Db } from '../store/connection.js';
import { type ByExample, type Columns, matching } from './in-sql.js';
import type { List } from './lists.js';

const nameIn = (table: string, id: string) => `select name from ${table} it where it.id = ${id}`;

const OF_A_TASK = {
  code: 'tasks.code',
  name: 'tasks.name',
  description: 'tasks.description',
  status: 'tasks.status',
  type: nameIn('task_types', 'tasks.type_id'),
  tags: 'tasks.tags',
  assignee: `array(select p.name from assignments a join people p on p.id = a.resource_id
                    where a.task_id = tasks.id and a.is_enabled)`,
  start: 'tasks.start',
  end: 'tasks."end"',
  duration: 'tasks.duration',
  closed: 'tasks.closed_at',
};

const COLUMNS: { [L in List]: (db: Db, actor: Actor) => Columns<L> } = {
  tasks: (db, actor) => ({
    ...OF_A_TASK,
    project: {
      sql: db.raw('case when ? then root.name end', [canInSql(db, actor, 'task.read', 'root')]),
    },
  }),
  projects: () => ({ ...OF_A_TASK, definition: "versions.model ->> 'name'" }),
  issues: () => ({
    number: 'issues.number',
    title: 'issues.title',
    description: 'issues.description',
    status: nameIn('issue_statuses', 'issues.status_id'),
    severity: 'issues.severity',
    type: nameIn('issue_types', 'issues.type_id'),
    tags: 'issues.tags',
    task: 'tasks.name',
    assignee: nameIn('people', 'issues.assignee_id'),
    requester: nameIn('people', 'issues.requester_id'),
    estimate: 'issues.estimate_minutes',
    due: 'issues.due',
    created: 'issues.created_at',
    closed: 'issues.closed_at',
  }),
  people(db, actor) {
    const seen = (sql: string) => ({ sql, when: isSeen(db, actor) });
    return {
      name: 'people.name',
      jobTitle: seen('people.job_title'),
      email: seen('people.email'),
      tags: seen('people.tags'),
      unit: seen(nameIn('people', 'people.parent_id')),
      manager: seen(nameIn('people', 'people.manager_id')),
      login: { sql: 'people.login', when: isManaged(db, actor) },
    };
  },
  worklogs: (db, actor) => ({
    day: 'worklogs.day',
    hours: 'worklogs.minutes',
    person: 'people.name',
    code: 'seen.code',
    task: 'seen.name',
    project: 'seen.project',
    class: 'classes.name',
    note: {
      sql: 'worklogs.note',
      when: db.raw('(seen.id is not null or people.id = ?)', [actor.id]),
    },
  }),
  documents: () => ({
    title: 'documents.title',
    kind: 'documents.kind',
    fileName: 'v.name',
    holder: 'coalesce(tasks.name, people.name, issue.title)',
    author: nameIn('people', 'documents.author_id'),
    lockedBy: nameIn('people', 'documents.locked_by'),
    version: 'documents.version',
    changed: 'documents.changed_at',
  }),
};

/** The condition that a list adds for its parameter `where`. */
export const byExample = <L extends List>(db: Db, actor: Actor, list: L, filter: ByExample) =>
  matching(db, list, filter, COLUMNS[list](db, actor));
