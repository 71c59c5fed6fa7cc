import { canInSql } from '../access/in-sql.js';
import type { Actor } from '../access/rule.js';
import type { Day } from '../calendar/days.js';
import { readableIssues } from '../issues/rights.js';
import type { Db } from '../store/connection.js';
import type { LoadPart } from './schemas.js';

export interface OpenIssue extends Record<'due' | 'start' | 'end', Day | null> {
  id: string;
  name: string;
  assigneeId: string;
  minutes: number;
  isReadable: boolean;
  /** Null too if the actor may read the issue but not its task. */
  task: LoadPart['task'];
}

const REMAINING = 'coalesce(issues.remaining_minutes, issues.estimate_minutes)';

/** These people's open issues that have time remaining. */
export function openIssues(db: Db, actor: Actor, personIds: string[]): Promise<OpenIssue[]> {
  const task = "json_build_object('id', tasks.id, 'code', tasks.code, 'name', tasks.name)";
  const readable = readableIssues(db, actor)
    .select('issues.id')
    .whereRaw('assignee_id = any(?)', [personIds])
    .whereNull('issues.closedAt');
  return db('issues')
    .leftJoin('tasks', 'tasks.id', 'issues.taskId')
    .select('issues.id', 'title as name', 'assigneeId', 'issues.due', 'tasks.start', 'tasks.end')
    .select(db.raw(`${REMAINING} as minutes`))
    .select(db.raw('issues.id in ? as is_readable', [readable]))
    .select(
      db.raw(`case when tasks.id is not null and ? then ${task} end as task`, [
        canInSql(db, actor, 'task.read'),
      ]),
    )
    .whereRaw(`assignee_id = any(?) and ${REMAINING} > 0`, [personIds])
    .where({ 'issues.closedAt': null, 'tasks.deletionId': null })
    .orderBy(['issues.due', 'issues.id']);
}
