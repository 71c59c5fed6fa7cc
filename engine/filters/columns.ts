/** Each list's fields, in terms of its query. None may say more than the list itself shows. */
import { canInSql, holdsInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import { customColumn } from '../custom-fields/in-sql.js';
import { keyOf } from '../custom-fields/kinds.js';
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
  projects: () => ({
    ...OF_A_TASK,
    definition: `(select model ->> 'name' from processes join versions on versions.id = version_id
                   where processes.id = projects.id)`,
  }),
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
  steps: () => ({
    name: 'tasks.name',
    project: 'root.name',
    pass: 'passes.number',
    end: 'tasks."end"',
    due: 'passes.due_at',
  }),
  processes: () => ({
    ...OF_A_TASK,
    definition: "versions.model ->> 'name'",
    version: 'versions.version',
  }),
  definitions: () => ({
    name: 'name',
    key: 'definitions.key',
    description: "versions.model ->> 'description'",
    version: 'versions.version',
    published: 'versions.published_at',
  }),
  deletions: (db, actor) => ({
    code: 'tasks.code',
    name: 'tasks.name',
    project: {
      sql: db.raw('case when ? then root.name end', [holdsInSql(db, actor, 'task.read', 'root')]),
    },
    person: 'people.name',
    deleted: 'deletions.at',
  }),
  meetings: () => ({
    title: 'meetings.title',
    place: 'meetings.place',
    held: 'meetings.at',
    people: `array(select p.name from meeting_people m join people p on p.id = m.person_id
                    where m.meeting_id = meetings.id)`,
    points: 'array(select p.title from meeting_points p where p.meeting_id = meetings.id)',
  }),
  'protocol-numbers': () => ({
    number: 'protocol_numbers.text',
    subject: 'protocol_numbers.subject',
    person: nameIn('people', 'protocol_numbers.person_id'),
    taken: 'protocol_numbers.at',
  }),
  audit: () => ({
    day: 'audit_log.at',
    person: 'audit_log.actor_name',
    // As the page words it.
    act: "translate(audit_log.act, '._-', '   ')",
    subject: 'audit_log.subject_name',
    area: nameIn('areas', 'audit_log.area_id'),
    field: "array(select it ->> 'field' from jsonb_array_elements(audit_log.changes::jsonb) it)",
  }),
  'mail-log': (db, actor) => ({
    recipients: 'outgoing_mail.recipients',
    subject: { sql: 'outgoing_mail.subject', when: db.raw(actor.isAdmin ? 'true' : 'false') },
    queued: 'outgoing_mail.created_at',
    sent: 'outgoing_mail.sent_at',
    attempts: 'outgoing_mail.attempts',
    error: 'outgoing_mail.error',
  }),
  'received-mail': () => ({
    received: 'received_mail.at',
    sender: 'received_mail.sender',
    subject: 'received_mail.subject',
    reason: 'received_mail.reason',
    person: nameIn('people', 'received_mail.person_id'),
    task: nameIn('tasks', 'received_mail.task_id'),
  }),
  notifications(db, actor) {
    const readable = (id: string) => ({
      sql: db.raw(`(${nameIn('tasks', id)} and ?)`, [canInSql(db, actor, 'task.read', 'it')]),
    });
    return {
      received: 'notifications.at',
      person: nameIn('people', 'notifications.actor_id'),
      task: readable('tasks.id'),
      project: readable('tasks.project_id'),
    };
  },
  news: () => ({
    title: 'news.title',
    text: 'news.text',
    author: nameIn('people', 'news.author_id'),
    published: 'news.at',
  }),
  migrations: () => ({
    definition: `"new".model ->> 'name'`,
    person: 'people.name',
    started: 'process_migrations.created_at',
  }),
};

/** The condition that a list adds for its parameter `where`. */
export function byExample(db: Db, actor: Actor, list: List, filter: ByExample) {
  const custom = filter.customFields?.map((each) => [keyOf(each), customColumn(db, actor, each)]);
  return matching(db, list, filter, {
    ...COLUMNS[list](db, actor),
    ...Object.fromEntries(custom ?? []),
  });
}
